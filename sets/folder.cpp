#include "sets/folder.hpp"

#include <algorithm>
#include <fstream>
#include <map>

#include "formats/format_table.hpp"
#include "sets/indexes.hpp"
#include "sets/open_constants.hpp"
#include "support/fail.hpp"
#include "support/memory.hpp"
#include "support/numbers.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

namespace fs = std::filesystem;

/// Also for the formats that are only counted.
fs::path stem_of(const fs::path& path) {
  return fs::path(without_compression_suffix(path.native())).replace_extension();
}

/// Relative to the folder, sorted, and without hidden ones.
std::vector<fs::path> files_under(const fs::path& folder) {
  std::vector<fs::path> files;
  std::error_code error;
  for (fs::recursive_directory_iterator entry(folder, error), end; !error && entry != end;
       entry.increment(error)) {
    if (entry->path().filename().native().starts_with('.')) {
      entry.disable_recursion_pending();
    } else if (std::error_code ignored; !entry->is_directory(ignored)) {
      files.push_back(entry->path().lexically_relative(folder));
    }
  }
  if (error) fail<InputError>("{}: cannot read: {}", display_name(folder), error.message());
  std::ranges::sort(files);
  return files;
}

/// Oink's tests have no extension.
bool is_bare_parity_game(const fs::path& path) {
  if (std::error_code ignored; path.has_extension() || !fs::is_regular_file(path, ignored))
    return false;
  std::string head(8, ' ');
  std::ifstream(path, std::ios::binary).read(head.data(), std::ssize(head));
  return head.starts_with("parity ") && is_digit(head.back());
}

/// A folder's models are worked on side by side, and solving takes several times the memory of
/// reading.
std::uint64_t transitions_fitting_a_folder() {
  constexpr std::uint64_t bytes_each = 128;
  static const std::uint64_t fitting = std::min(memory_limit() / bytes_each, largest_game_size);
  return fitting;
}

/// Its entries have paths that are relative to the folder, and constants without a range of their
/// own.
class Collector {
 public:
  Collector(fs::path folder, const ReadOptions& defaults)
      : folder_(std::move(folder)),
        defaults_(defaults),
        given_(parse_settings(defaults.constants)),
        files_(files_under(folder_.empty() ? "." : folder_)) {
    for (const fs::path& file : files_) by_name_.emplace(file.filename(), file);
  }

  const std::vector<fs::path>& files() const { return files_; }

  void add_index(const fs::path& index) {
    for (IndexEntry& entry :
         index_kind_of(index)->read(Source::read(folder_ / index, defaults_.max_bytes),
                                    [&](const std::string& line) { warn(line); })) {
      for (auto* paths : {&entry.props, &entry.translations}) {
        for (fs::path& path : *paths) path = (index.parent_path() / path).lexically_normal();
      }
      std::erase_if(entry.props, [&](const fs::path& props) { return !is_file(props); });
      listed_.insert(entry.translations.begin(), entry.translations.end());
      std::vector<fs::path> models = models_meant(index.parent_path(), entry);
      if (!is_file(models[0]) && !entry.translations.empty() && is_file(entry.translations[0]))
        models = {entry.translations[0]};
      if (models.size() > 1) {
        entry.published_states.reset();
        entry.published_type.clear();
      }
      for (const fs::path& model : models) {
        entry.model = model;
        listed_.insert(model);
        for (ConstantSettings& constants : combinations_of(entry.constants)) {
          IndexEntry single = entry;
          single.constants = std::move(constants);
          add(std::move(single));
        }
      }
    }
  }

  void add_unlisted_models() {
    // A JANI file or a CTMC counts only where no other model has its stem.
    const auto may_be_a_second_form = [](const fs::path& file) {
      return extension_of(file) == ".jani" || extension_of(file) == ".sm";
    };
    std::set<fs::path> stems;
    for (const fs::path& file : files_) {
      if (may_be_a_second_form(file) ||
          !(has_readable_format(folder_ / file) || is_bare_parity_game(folder_ / file)))
        continue;
      stems.insert(stem_of(file));
      if (!listed_.contains(file)) add({.model = file});
    }
    for (const fs::path& file : files_) {
      if (may_be_a_second_form(file) && !listed_.contains(file) && !stems.contains(stem_of(file)))
        add({.model = file});
    }
  }

  std::vector<ModelInstance> instances() && {
    std::ranges::stable_sort(entries_, {}, &IndexEntry::model);
    std::vector<ModelInstance> instances;
    instances.reserve(entries_.size());
    for (const IndexEntry& entry : entries_) instances.push_back(instance_of(entry));
    return instances;
  }

  void warn(const std::string& line) const {
    if (defaults_.on_warning) defaults_.on_warning(line);
  }

  bool is_file(const fs::path& path) const {
    std::error_code ignored;
    return fs::is_regular_file(folder_ / path, ignored);
  }

 private:
  const std::optional<std::set<std::string>>& open_constants_of(const fs::path& model) {
    const auto [known, is_new] = open_constants_.try_emplace(model);
    if (is_new) known->second = open_constants(folder_ / model, defaults_);
    return known->second;
  }

  /// The file beside the index, or else those below it with that name which take these constants.
  std::vector<fs::path> models_meant(const fs::path& base, const IndexEntry& entry) {
    std::string written = entry.model;
    if (!is_file(base / written)) std::ranges::replace(written, '\\', '/');
    const fs::path beside = (base / written).lexically_normal();
    if (is_file(beside)) return {beside};
    std::vector<fs::path> models;
    for (auto [file, end] = by_name_.equal_range(beside.filename()); file != end; ++file) {
      const std::string path = "/" + file->second.native();
      if (path.starts_with("/" + (base / "").native()) && path.ends_with("/" + written))
        models.push_back(file->second);
    }
    if (models.size() <= 1) return models.empty() ? std::vector{beside} : models;
    const std::vector<std::string> names = names_of(entry.constants);
    std::vector<fs::path> fitting;
    std::vector<fs::path> unreadable;
    for (const fs::path& model : models) {
      const auto& open = open_constants_of(model);
      if (open == std::set(names.begin(), names.end())) fitting.push_back(model);
      if (!open) unreadable.push_back(model);
    }
    return !fitting.empty() ? fitting : !unreadable.empty() ? unreadable : models;
  }

  /// Equal for equal instances: the order and spelling of values do not count, nor a property's
  /// constants.
  std::string key_of(const IndexEntry& entry) {
    std::set<std::string> values;
    for (const auto& [name, value] : entry.constants) {
      const auto& open = open_constants_of(entry.model);
      if (open && !open->contains(name)) continue;
      const auto number = parse_rational(value);
      values.insert(name + "=" + (number ? number->get_str() : value));
    }
    return entry.model.native() + "\n" + entry.name + "\n" +
           join({values.begin(), values.end()}, ",");
  }

  void add(IndexEntry entry) {
    const std::string published = key_of(entry);
    for (ConstantSetting& setting : entry.constants) {
      if (const ConstantSetting* given = find_named(given_, setting.name)) setting = *given;
    }
    const std::string key = key_of(entry);
    if (key != published) entry.published_states.reset();
    const auto [place, is_new] = places_.try_emplace(key, entries_.size());
    if (is_new) return entries_.push_back(std::move(entry));

    IndexEntry& known = entries_[place->second];
    if (!known.published_states) known.published_states = entry.published_states;
    if (known.published_type.empty()) known.published_type = entry.published_type;
    for (const fs::path& props : entry.props) {
      if (std::ranges::count(known.props, props) == 0) known.props.push_back(props);
    }
    add_missing(known.constants, entry.constants);
  }

  static void add_missing(ConstantSettings& settings, const ConstantSettings& others) {
    for (const ConstantSetting& other : others) {
      if (find_named(settings, other.name) == nullptr) settings.push_back(other);
    }
  }

  std::optional<Refusal> refusal_of(const IndexEntry& entry) const {
    const auto refusal = [&](Cause cause, const std::string& why) {
      return Refusal(cause, display_name(folder_ / entry.model) + ": " + why);
    };
    const std::string type(trim(entry.published_type));
    // A type that we do not know may be another word for one that we read, so the model decides.
    const bool is_timed =
        std::set<std::string>{"ctmc", "ctmdp", "ma", "pta", "tptg", "popta"}.contains(type);
    if (is_timed ||
        std::set<std::string>{"csg", "pomdp", "idtmc", "imdp", "ipomdp"}.contains(type)) {
      return refusal(is_timed ? Cause::timed : Cause::other_kind,
                     fmt::format("models of the type {} are not supported", quote(type)));
    }
    if (entry.published_states > defaults_.max_states)
      return refusal(Cause::too_large, "as published, " + too_many_states(defaults_));
    if (entry.place.empty() || is_file(entry.model)) return std::nullopt;
    return refusal(Cause::fault, "there is no such file, though " + entry.place + " lists it");
  }

  ModelInstance instance_of(const IndexEntry& entry) const {
    ModelInstance instance{.name = entry.name.empty() ? stem_of(entry.model).native() : entry.name,
                           .path = folder_ / entry.model,
                           .options = defaults_,
                           .folder = folder_.empty() ? "." : folder_,
                           .is_instance = !entry.constants.empty(),
                           .refusal = refusal_of(entry)};
    instance.is_only_counted = extension_of(entry.model) == ".jani" ||
                               (extension_of(entry.model) == ".sm" && entry.place.empty());
    if (!defaults_.max_transitions)
      instance.options.max_transitions = transitions_fitting_a_folder();
    ConstantSettings constants = entry.constants;
    add_missing(constants, given_);
    instance.options.constants = text_of(constants);
    for (const fs::path& props : entry.props) instance.indexed_props.push_back(folder_ / props);
    return instance;
  }

  fs::path folder_;
  const ReadOptions& defaults_;
  ConstantSettings given_;
  std::vector<fs::path> files_;
  std::multimap<fs::path, fs::path> by_name_;
  std::map<fs::path, std::optional<std::set<std::string>>> open_constants_;
  std::set<fs::path> listed_;
  std::vector<IndexEntry> entries_;
  std::map<std::string, std::size_t> places_;
};

}  // namespace

std::vector<ModelInstance> instances_in_folder(const fs::path& folder,
                                               const ReadOptions& defaults) {
  Collector collector(folder, defaults);
  for (const fs::path& file : collector.files()) {
    if (index_kind_of(file) == nullptr || !collector.is_file(file)) continue;
    if (const auto fault = refusal_in([&] { collector.add_index(file); }))
      collector.warn(fmt::format("{}; so this index is passed over", fault->what()));
  }
  collector.add_unlisted_models();
  std::vector<ModelInstance> instances = std::move(collector).instances();
  if (instances.empty())
    fail<InputError>("{}: there is no model in this folder", display_name(folder));
  return instances;
}

bool is_index(const fs::path& path, std::optional<std::uint64_t> max_bytes) {
  std::error_code ignored;
  const IndexKind* kind = index_kind_of(path);
  return kind != nullptr && fs::is_regular_file(path, ignored) &&
         !kind->read(Source::read(path, max_bytes), [](const std::string&) {}).empty();
}

std::vector<ModelInstance> instances_in_index(const fs::path& index, const ReadOptions& defaults) {
  if (!is_index(index, defaults.max_bytes)) return {};
  Collector collector(index.parent_path(), defaults);
  collector.add_index(index.filename());
  return std::move(collector).instances();
}

}  // namespace ssggen

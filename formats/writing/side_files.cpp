#include "formats/writing/side_files.hpp"

#include <algorithm>

#include "formats/explicit/rewards.hpp"
#include "formats/files_beside.hpp"
#include "formats/property_paths.hpp"
#include "formats/reading/model.hpp"
#include "formats/writing/writers.hpp"
#include "formats/writing/written_property.hpp"
#include "support/fail.hpp"
#include "support/files/source.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

namespace fs = std::filesystem;

bool is_file(const fs::path& path) {
  std::error_code ignored;
  return fs::is_regular_file(path, ignored);
}

/// Empty for a file that cannot be read as text.
std::string text_if_readable(const fs::path& path) {
  try {
    return is_file(path) ? std::string(Source::read(path).text()) : "";
  } catch (const InputError&) {
    return "";
  }
}

bool is_among(const fs::path& path, const std::vector<fs::path>& others) {
  return std::ranges::any_of(others, [&](const fs::path& other) {
    std::error_code ignored;
    return fs::equivalent(path, other, ignored);
  });
}

[[noreturn]] void fail_for_input(const fs::path& path) {
  fail<OutputError>("{}: belongs to the input and would be replaced; give the output another name",
                    display_name(path));
}

struct SideFileKind {
  std::string_view extension;
  /// True if the model is read with the file of its whole name, whatever else lies there.
  bool is_private = false;
  /// The file that a model is read with now.
  std::function<fs::path(const fs::path&)> in_use;
  /// The other models that are read with a file of the stem's name.
  std::vector<fs::path> sharers;
  std::function<bool(const fs::path&)> is_right;
  std::function<bool(const fs::path&)> is_ours;
};

[[noreturn]] void fail_for_foreign(const fs::path& path) {
  fail<OutputError>(
      "{}: would be replaced, and ssggen did not write it; give the output another name, or add "
      "--force",
      display_name(path));
}

/// True if a file at `path` would hide the one that another model is read with.
bool would_hide(const SideFileKind& kind, const fs::path& path) {
  return std::ranges::any_of(kind.sharers, [&](const fs::path& other) {
    const fs::path theirs = kind.in_use(other);
    return !theirs.empty() && theirs != path && !kind.is_right(theirs);
  });
}

/// The name of the file that a quoted or plain word of a command stands for.
fs::path file_name_in(std::string_view word) {
  return fs::path(word.starts_with('\'') ? word.substr(1, word.size() - 2) : word).filename();
}

fs::path place_for(const SideFileKind& kind, const fs::path& model, const WriteOptions& options) {
  const auto private_name = [&] {
    fs::path name = fs::path(model) += kind.extension;
    if (is_among(name, options.inputs)) fail_for_input(name);
    if (is_file(name) && options.protect_side_files) fail_for_foreign(name);
    return name;
  };
  fs::path path = (kind.is_private ? fs::path(model) : without_extensions(model)) += kind.extension;
  if (is_among(path, options.inputs)) return kind.is_right(path) ? fs::path() : private_name();
  const bool protects_others = options.protect_side_files || !options.inputs.empty();
  if (!kind.is_private && protects_others && would_hide(kind, path)) return private_name();
  if (!is_file(path) || !options.protect_side_files) return path;
  if (kind.is_ours(path))
    return kind.is_private || kind.sharers.empty() || kind.is_right(path) ? path : private_name();
  if (kind.is_right(path)) return {};
  fail_for_foreign(path);
}

bool shares_stem_with_a_tra(const fs::path& model) {
  return std::ranges::any_of(models_sharing_stem(model),
                             [](const fs::path& other) { return extension_of(other) == ".tra"; });
}

/// Of the files that would be read with a new model, those that must go. If it has none of their
/// kind, only ssggen's own do.
std::vector<fs::path> stale_among(const std::vector<fs::path>& present, const fs::path& model,
                                  std::string_view comment, bool has_own,
                                  const WriteOptions& options) {
  if (present.empty()) return {};
  const std::vector<fs::path> listed = files_listed_in(own_props(model), comment);
  std::vector<fs::path> stale;
  for (const fs::path& file : present) {
    const bool is_ours = is_among(file, listed);
    if (!has_own && (!is_ours || is_among(file, options.inputs))) continue;
    if (is_among(file, options.inputs)) fail_for_input(file);
    if (!is_ours && options.protect_side_files) fail_for_foreign(file);
    stale.push_back(file);
  }
  return stale;
}

}  // namespace

bool is_stream(const fs::path& path) {
  std::error_code ignored;
  return path == "-" || path == "/dev/stdout" || fs::is_other(path, ignored);
}

bool starts_with_maker(const fs::path& props) {
  return text_if_readable(props).starts_with("// " + std::string(maker_comment));
}

std::string maker_of_props(const fs::path& props) {
  std::vector<std::string> lines = split(trim(text_if_readable(props)), '\n');
  const auto is_comment = [](const std::string& line, std::string_view start) {
    return line.starts_with("// " + std::string(start));
  };
  if (lines.size() < 2 || !is_comment(lines[0], maker_comment) ||
      !is_written_property(lines.back()))
    return "";
  const bool is_unchanged =
      std::all_of(lines.begin() + 1, lines.end() - 1, [&](const std::string& line) {
        return is_comment(line, value_comment) || is_comment(line, property_comment) ||
               is_comment(line, rounding_comment) || is_comment(line, score_comment) ||
               is_comment(line, rewards_comment) || is_comment(line, variables_comment);
      });
  return is_unchanged ? lines[0].substr(3) : "";
}

bool is_converted_from(const fs::path& props, const fs::path& model) {
  constexpr std::string_view output_flag = " -o ";
  const std::string maker = maker_of_props(props);
  const std::size_t command = std::min(maker.find(": "), maker.size());
  const std::string_view verb = maker.substr(command).starts_with(": ssggen transform ")
                                    ? ": ssggen transform "
                                    : ": ssggen convert ";
  const std::size_t start = maker.find(verb);
  const std::size_t output = maker.rfind(output_flag);
  if (start == std::string::npos || output == std::string::npos) return false;
  const std::string_view words = std::string_view(maker).substr(start + verb.size());
  const std::size_t end = words.starts_with('\'') ? words.find("' -") + 1 : words.find(' ');
  return file_name_in(words.substr(0, end)) == model.filename() &&
         file_name_in(maker.substr(output + output_flag.size())) != model.filename();
}

std::vector<fs::path> models_sharing_stem(const fs::path& model) {
  std::vector<fs::path> others;
  for (const Format& format : formats()) {
    for (const std::string_view extension : format.extensions) {
      for (const char* packing : {"", ".gz", ".xz"}) {
        fs::path other = (without_extensions(model) += extension) += packing;
        if (format.read != nullptr && format.needs_props() && other != model && is_file(other))
          others.push_back(std::move(other));
      }
    }
  }
  return others;
}

std::string labels_in(const Format& format, const Game& game, const WriteOptions& options) {
  return format.labels_text == nullptr ? "" : format.labels_text(outline_of(game, options));
}

SideFiles plan_side_files(std::string_view labels, std::string_view property, const fs::path& model,
                          const Format& format, const WriteOptions& options) {
  SideFiles files;
  if (!format.is_read_and_written() || !format.needs_props()) return files;
  std::vector<fs::path> sharers = models_sharing_stem(model);
  const auto has_the_property = [&](const fs::path& props) {
    return !text_if_readable(props).empty() && asks_only(props, property) &&
           !is_converted_from(props, model);
  };
  const bool is_private = own_props(model) == (fs::path(model) += ".props");
  if (const fs::path props = without_extensions(model) += ".props";
      !options.keep_props || !fs::exists(props) || is_private) {
    files.props =
        place_for({.extension = ".props",
                   .is_private = is_private,
                   .in_use = props_beside,
                   .sharers = sharers,
                   .is_right = has_the_property,
                   .is_ours = [](const fs::path& path) { return !maker_of_props(path).empty(); }},
                  model, options);
  } else if (!has_the_property(props)) {
    fail_for_input(props);
  }
  if (format.labels_text == nullptr) return files;

  std::erase_if(sharers, [&](const fs::path& other) { return format_of_path(other) != &format; });
  // A .lab has no comment that names its maker, so it is ssggen's only if the .props is.
  const auto is_ours = [&](const fs::path& path) {
    return text_if_readable(path).starts_with(label_header) &&
           !maker_of_props(own_props(model)).empty();
  };
  files.labels =
      place_for({.extension = ".lab",
                 .is_private = is_file(fs::path(model) += ".lab"),
                 .in_use = [](const fs::path& other) { return file_beside(other, ".lab"); },
                 .sharers = sharers,
                 .is_right = [&](const fs::path& path) { return text_if_readable(path) == labels; },
                 .is_ours = is_ours},
                model, options);
  return files;
}

std::vector<fs::path> files_listed_in(const fs::path& props, std::string_view comment) {
  const std::string start = "// " + std::string(comment);
  std::vector<fs::path> files;
  for (const std::string& line :
       split(maker_of_props(props).empty() ? "" : text_if_readable(props), '\n')) {
    if (line.starts_with(start) && is_file(props.parent_path() / line.substr(start.size())))
      files.push_back(props.parent_path() / line.substr(start.size()));
  }
  return files;
}

UnmarkedFilePlan plan_reward_files(const fs::path& model, std::size_t count,
                                   const WriteOptions& options) {
  const fs::path stem = without_extensions(model);
  bool is_private = !all_of(reward_files_at(model)).empty() || shares_stem_with_a_tra(model);
  for (const fs::path& file : all_of(reward_files_at(stem)))
    is_private |= is_among(file, options.inputs);
  // `walk1.srew` would pass for the rewards of `walk1.tra`.
  for (std::size_t index = 0; count > 1 && index < count; ++index)
    is_private |= !file_with_stem(reward_file_name(stem, index, count, ".tra"), ".tra").empty();

  const fs::path base = is_private ? model : stem;
  return {base,
          stale_among(all_of(reward_files_at(base)), model, rewards_comment, count > 0, options)};
}

UnmarkedFilePlan plan_variable_file(const fs::path& model, bool has_variables,
                                    const WriteOptions& options) {
  const fs::path own = file_with_name(model, ".sta");
  const fs::path shared = file_with_stem(model, ".sta");
  const bool is_private =
      !own.empty() || shares_stem_with_a_tra(model) || is_among(shared, options.inputs);
  std::vector<fs::path> present = {is_private ? own : shared};
  std::erase(present, fs::path());
  return {is_private ? model : without_extensions(model),
          stale_among(present, model, variables_comment, has_variables, options)};
}

std::vector<std::string> old_side_files(const std::vector<fs::path>& written,
                                        const WriteOptions& options) {
  if (options.format != "explicit") return {};
  const fs::path& model = written.front();
  std::vector<std::string> warnings;
  const auto warn = [&](const fs::path& file, std::string_view contents) {
    if (file.empty() || std::ranges::count(written, file) > 0) return;
    warnings.push_back(
        fmt::format("{} will be read as the {} of {}; remove it if it is another game's",
                    display_name(file), contents, display_name(model)));
  };
  warn(file_beside(model, ".sta"), "variables");
  for (const fs::path& file : all_of(reward_files_of(model))) warn(file, "rewards");
  return warnings;
}

}  // namespace ssggen

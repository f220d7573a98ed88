#include "properties/selection.hpp"

#include <algorithm>

#include "properties/resolving.hpp"
#include "support/fail.hpp"
#include "support/numbers.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

using Files = PropertySearch::Files;
using prism::ParsedProperty;
using prism::Query;

struct Entry {
  const PropertySource* file;
  const ParsedProperty* property;
};

std::vector<Entry> entries_of(const Files& files) {
  std::vector<Entry> entries;
  for (const PropertySource* file : files) {
    for (const ParsedProperty& property : file->properties) entries.push_back({file, &property});
  }
  return entries;
}

/// Values of F, G and U come first, and a slip may have been meant as one. Rewards come last.
std::vector<Entry> by_preference(const Files& files) {
  std::vector<Entry> entries = entries_of(files);
  std::ranges::stable_sort(entries, {}, [](const Entry& entry) {
    const std::optional<Query>& query = entry.property->query;
    if (!query) return entry.property->is_malformed && !entry.property->is_about_rewards ? 0 : 4;
    const bool is_plain = !query->relation && query->filter == Query::Filter::absent &&
                          query->path != Query::Path::weak_until &&
                          query->path != Query::Path::release;
    return (is_plain ? 0 : 1) + (entry.property->is_about_rewards ? 2 : 0);
  });
  return entries;
}

/// By its number from 1, or its name.
std::optional<Entry> find_entry(const Files& files, std::string_view asked) {
  const std::vector<Entry> entries = entries_of(files);
  if (const auto number = parse_unsigned(asked); number && *number - 1 < entries.size())
    return entries[*number - 1];
  const auto named =
      std::ranges::find(entries, asked, [](const Entry& entry) { return entry.property->name; });
  return named != entries.end() ? std::optional(*named) : std::nullopt;
}

class Chooser {
 public:
  Chooser(const ModelInstance& game, PropertySearch& search, const Model& model,
          const Setting& setting)
      : game_(game), search_(search), model_(model), setting_(setting) {}

  PropertySelection choose() && {
    for (const std::string& property : game_.properties()) {
      const std::string_view asked = trim(property);
      try {
        if (is_property_text(asked)) {
          take_typed(asked);
        } else if (asked.empty() || (asked == "all" && !find_entry(search_.likely(), asked))) {
          take_unnamed(!asked.empty());
        } else {
          take_named(asked);
        }
      } catch (const InputError& error) {
        result_.refusals.push_back(as_refusal(error));
      }
    }
    return std::move(result_);
  }

 private:
  SelectedProperty pose(const Entry& entry, const PropertySource* definitions) const {
    SelectedProperty selected{.findings = setting_.findings.empty_like()};
    if (definitions != nullptr) selected.props = definitions->path;
    selected.property =
        resolve_property(*entry.property, *entry.file->syntax,
                         definitions != nullptr ? definitions->syntax.get() : nullptr, model_,
                         {setting_.options, setting_.constants, selected.findings});
    selected.property_of_value =
        property_of_value(entry.property, selected.property, *model_.arena);
    selected.needs_storm_dialect = entry.property->query->letter == 'T';
    return selected;
  }

  /// With the definitions of the stated file, or else of any that is at hand and makes it fit.
  void take_typed(std::string_view asked) {
    const PropertySource typed = PropertySource::of_text(std::string(asked));
    const auto take = [&](const PropertySource* definitions) {
      result_.selected.push_back(pose({&typed, typed.properties.data()}, definitions));
    };
    const Files& stated = search_.stated();
    try {
      take(!stated.empty() && stated[0]->syntax ? stated[0] : nullptr);
    } catch (const InputError&) {
      for (const PropertySource* file : search_.likely()) {
        if (!refusal_in([&] { take(file->syntax ? file : nullptr); })) return;
      }
      if (search_.is_binding() || refusal_in([&] { take(nullptr); })) throw;
    }
  }

  void take_named(std::string_view asked) {
    Files files = search_.likely();
    if (files.empty()) files = search_.unclaimed();
    if (parse_unsigned(asked) && search_.likely().empty())
      std::erase_if(files, [&](const PropertySource* file) { return !fits(*file); });
    if (const auto entry = find_entry(files, asked))
      return result_.selected.push_back(pose(*entry, entry->file));
    if (files.empty()) {
      fail<InputError>(
          "{}: there is no property file to take property {} from; name one with --props",
          display_name(game_.path), quote(asked));
    }
    if (const auto& fault = files[0]->fault) throw Refusal(*fault);
    fail<InputError>("{}: there is no property {}; the {} {}, counted from 1",
                     display_name(files.size() == 1 ? files[0]->path : game_.path), quote(asked),
                     files.size() == 1 ? "file has" : "files beside it have",
                     entries_of(files).size());
  }

  bool fits(const PropertySource& file) const {
    return std::ranges::any_of(entries_of({&file}), [&](const Entry& entry) {
      return !refusal_in([&] { pose(entry, &file); });
    });
  }

  /// Takes the best property of the files, or all. The reasons against the others go to `passed`.
  bool take_from(const Files& files, bool takes_all, std::vector<Refusal>& passed) {
    const std::size_t before = result_.selected.size();
    for (const PropertySource* file : files) {
      if (file->fault) passed.push_back(*file->fault);
    }
    for (const Entry& entry : takes_all ? entries_of(files) : by_preference(files)) {
      if (auto refusal = refusal_in([&] { result_.selected.push_back(pose(entry, entry.file)); })) {
        passed.push_back(std::move(*refusal));
      } else if (!takes_all) {
        const auto index = entry.property - entry.file->properties.data();
        if (index == 0) break;
        result_.warnings.push_back(
            fmt::format("{}: using property {}; --property picks another",
                        entry.file->syntax->source.place(entry.property->offset), index + 1));
        break;
      }
    }
    return result_.selected.size() > before;
  }

  /// Nothing is said of the files that do not fit.
  bool take_fitting(Files files, bool takes_all) {
    if (takes_all) std::erase_if(files, [&](const PropertySource* file) { return !fits(*file); });
    std::vector<Refusal> passed;
    const bool has_taken = take_from(files, takes_all, passed);
    if (takes_all) tell_of(passed, true);
    return has_taken;
  }

  void tell_of(const std::vector<Refusal>& passed, bool takes_all) {
    for (const Refusal& refusal : passed) {
      if (takes_all && refusal.cause != Cause::no_property) {
        result_.refusals.push_back(refusal);
      } else {
        const std::string warning = fmt::format("{}; so it is passed over", refusal.what());
        if (std::ranges::count(result_.warnings, warning) == 0) result_.warnings.push_back(warning);
      }
    }
  }

  void take_unnamed(bool takes_all) {
    const Files likely = search_.likely();
    std::vector<Refusal> passed;
    const bool has_taken = take_from(likely, takes_all, passed);
    for (const Refusal& refusal : passed) {
      if (search_.is_binding() && refusal.cause == Cause::fault)
        result_.faults_in_own_file.push_back(refusal);
    }
    if (has_taken) return tell_of(passed, takes_all);
    if (passed.empty() && !likely.empty()) {
      passed.emplace_back(Cause::no_property, display_name(likely[0]->path) +
                                                  ":1:1: there is no property in this file");
    }
    if (search_.is_binding() || !take_stand_in(takes_all)) {
      result_.lack = !passed.empty() ? passed[0] : lack_of_any_property();
    } else if (!passed.empty()) {
      result_.warnings.push_back(fmt::format("{}; so that file is not used for {}",
                                             passed[0].what(), display_name(game_.path)));
    }
  }

  bool take_stand_in(bool takes_all) {
    const std::string label = default_label(model_);
    if (take_fitting(search_.unclaimed(), takes_all)) {
      if (label != "target") return true;
      result_.warnings.push_back(
          fmt::format("{} has no property file of its name, so it takes {}, which fits",
                      display_name(game_.path), display_name(result_.selected.back().props)));
      return true;
    }
    if (label.empty()) return take_fitting(search_.claimed(), takes_all);
    SelectedProperty selected{.findings = setting_.findings.empty_like()};
    selected.property =
        property_of_label(label, model_, {setting_.options, setting_.constants, selected.findings});
    selected.property_of_value = property_of_value(nullptr, selected.property, *model_.arena);
    result_.selected.push_back(std::move(selected));
    return true;
  }

  Refusal lack_of_any_property() const {
    return {Cause::no_property,
            fmt::format("{}: no property and no label \"target\"; ask with --property, such as "
                        "'<<1>> Pmax=? [ F \"goal\" ]'",
                        display_name(game_.path))};
  }

  const ModelInstance& game_;
  PropertySearch& search_;
  const Model& model_;
  const Setting& setting_;
  PropertySelection result_;
};

}  // namespace

PropertySelection select_properties(const ModelInstance& game, PropertySearch& search,
                                    const Model& model, const Setting& setting) {
  return Chooser(game, search, model, setting).choose();
}

std::string likely_property(std::string_view asked, PropertySearch& search) {
  if (is_property_text(asked))
    return PropertySource::of_text(std::string(asked)).properties[0].text;
  const std::vector<Entry> entries = by_preference(search.likely());
  const std::optional<Entry> entry = !asked.empty()    ? find_entry(search.likely(), asked)
                                     : entries.empty() ? std::nullopt
                                                       : std::optional(entries[0]);
  return entry && entry->property->query ? entry->property->text : "";
}

}  // namespace ssggen

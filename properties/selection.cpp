#include "properties/selection.hpp"

#include <algorithm>

#include "formats/format_table.hpp"
#include "properties/property_entries.hpp"
#include "properties/resolving.hpp"
#include "support/fail.hpp"
#include "support/numbers.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

/// Equal texts may differ by the constants and labels of their files.
bool is_same_property(const Property& left, const Property& right) {
  const auto outcomes = [](const Threshold::Case& one) {
    return std::pair(one.if_met, one.if_missed);
  };
  return is_same_text(left.text, right.text) && left.targets == right.targets &&
         left.stopped == right.stopped && left.stopped_early == right.stopped_early &&
         left.filtered == right.filtered && left.reward_structure == right.reward_structure &&
         left.objective.discount() == right.objective.discount() &&
         left.objective.steps() == right.objective.steps() &&
         (!left.threshold || !right.threshold ||
          (left.threshold->bound == right.threshold->bound &&
           std::ranges::equal(left.threshold->cases, right.threshold->cases, {}, outcomes,
                              outcomes)));
}

class PropertyChooser {
 public:
  PropertyChooser(const ModelInstance& instance, PropertySearch& search, const Model& model,
                  const ReadContext& context)
      : instance_(instance), search_(search), model_(model), context_(context) {}

  PropertySelection choose() && {
    for (const std::string& property : instance_.properties()) {
      const std::string_view asked = trim(property);
      const std::size_t earlier = result_.selected.size();
      try {
        if (is_property_text(asked)) {
          take_typed(asked);
        } else if (takes_own_property(asked)) {
          take_typed(model_.property);
        } else if (asked.empty() || asks_for_all(asked, search_)) {
          take_default_or_all(!asked.empty());
        } else {
          take_named(asked);
        }
      } catch (const InputError& error) {
        result_.refusals.push_back(as_refusal(error));
      }
      drop_repeats(instance_.merges_repeats ? 0 : earlier);
    }
    return std::move(result_);
  }

 private:
  /// A property file beside such a model is likely to be another's.
  bool takes_own_property(std::string_view asked) const {
    return !model_.property.empty() && instance_.options.props.empty() &&
           (asked.empty() || asked == "all" || asked == "1");
  }

  /// Among the selected properties from `first` on.
  void drop_repeats(std::size_t first) {
    std::vector<SelectedProperty>& selected = result_.selected;
    for (std::size_t index = selected.size(); index-- > first;) {
      const auto later = selected.begin() + static_cast<std::ptrdiff_t>(index);
      if (std::any_of(selected.begin() + static_cast<std::ptrdiff_t>(first), later,
                      [&](const SelectedProperty& other) {
                        return is_same_property(other.property, later->property);
                      }))
        selected.erase(later);
    }
  }

  SelectedProperty resolve(const PropertyEntry& entry, const PropertySource* definitions) const {
    const std::optional<prism::Query>& query = entry.property->query;
    if (query && has_step_bound(query->objective()) && !instance_.takes_step_bounds) {
      throw Refusal(Cause::no_property, entry.file->syntax->source.place(entry.property->offset) +
                                            ": this command takes no step bounds, but 'ssggen "
                                            "transform --unroll' makes an ordinary game of one");
    }
    SelectedProperty selected{.findings = context_.findings.empty_like()};
    if (definitions != nullptr) selected.props = definitions->path;
    selected.property =
        resolve_property(*entry.property, *entry.file->syntax,
                         definitions != nullptr ? definitions->syntax.get() : nullptr, model_,
                         {context_.options, context_.constants, selected.findings});
    selected.property_of_value =
        property_of_value(entry.property, selected.property, *model_.arena);
    selected.needs_storm_dialect =
        entry.property->needs_storm_dialect ||
        (definitions != nullptr && definitions->syntax->needs_storm_dialect);
    return selected;
  }

  /// With the definitions of the stated file, or else of any that is at hand and makes it fit.
  void take_typed(std::string_view asked) {
    const PropertySource typed = PropertySource::of_text(std::string(asked));
    const auto take = [&](const PropertySource* definitions) {
      result_.selected.push_back(resolve({&typed, typed.properties.data()}, definitions));
    };
    const PropertyFiles& stated = search_.stated();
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
    PropertyFiles files = search_.likely_or_unclaimed();
    // Numbers count in the files that fit. If none does, the property's own fault is the error.
    if (parse_unsigned(asked) && search_.likely().empty()) {
      if (PropertyFiles fit = fitting(files); !fit.empty()) files = std::move(fit);
    }
    if (const auto entry = find_entry(files, asked))
      return result_.selected.push_back(resolve(*entry, entry->file));
    if (files.empty()) {
      fail<InputError>(
          "{}: there is no property file to take property {} from; name one with --props",
          display_name(instance_.path), quote(asked));
    }
    if (const auto& fault = files[0]->fault) throw Refusal(*fault);
    fail<InputError>("{}: there is no property {}; the {} {}, counted from 1{}",
                     display_name(files.size() == 1 && !files[0]->path.empty() ? files[0]->path
                                                                               : instance_.path),
                     quote(asked), files.size() == 1 ? "file has" : "files beside it have",
                     entries_of(files).size(), name_hint(files, asked));
  }

  static std::string name_hint(const PropertyFiles& files, std::string_view asked) {
    std::vector<std::string> names;
    for (const PropertyEntry& entry : entries_of(files)) {
      if (!entry.property->name.empty()) names.emplace_back(entry.property->name);
    }
    return names.empty() || parse_unsigned(asked) ? "" : "; " + suggestion(asked, names);
  }

  /// The files with a property that can be answered for this model.
  PropertyFiles fitting(PropertyFiles files) const {
    std::erase_if(files, [&](const PropertySource* file) {
      return std::ranges::all_of(entries_of({file}), [&](const PropertyEntry& entry) {
        return refusal_in([&] { resolve(entry, file); }).has_value();
      });
    });
    return files;
  }

  /// Takes the best property of the files, or all. The reasons against the others go to `passed`.
  bool take_from(const PropertyFiles& files, bool takes_all, std::vector<Refusal>& passed) {
    const std::size_t before = result_.selected.size();
    for (const PropertySource* file : files) {
      if (file->fault) passed.push_back(*file->fault);
    }
    for (const PropertyEntry& entry : takes_all ? entries_of(files) : by_preference(files)) {
      if (auto refusal =
              refusal_in([&] { result_.selected.push_back(resolve(entry, entry.file)); })) {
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

  /// For files that may be another model's. If one fits, nothing is said of the others; else the
  /// reasons against all go to `passed`.
  bool take_fitting(const PropertyFiles& files, bool takes_all, std::vector<Refusal>& passed) {
    const PropertyFiles fit = fitting(files);
    if (fit.empty()) return take_from(files, takes_all, passed);
    std::vector<Refusal> skipped;
    take_from(fit, takes_all, skipped);
    if (takes_all) report_skipped(skipped, true);
    return true;
  }

  void report_skipped(const std::vector<Refusal>& passed, bool takes_all) {
    for (const Refusal& refusal : passed) {
      if (takes_all && refusal.cause != Cause::no_property) {
        result_.refusals.push_back(refusal);
      } else {
        const std::string warning = fmt::format("{}; so it is passed over", refusal.what());
        if (std::ranges::count(result_.warnings, warning) == 0) result_.warnings.push_back(warning);
      }
    }
  }

  void take_default_or_all(bool takes_all) {
    const PropertyFiles likely = search_.likely();
    std::vector<Refusal> passed;
    const bool has_taken = take_from(likely, takes_all, passed);
    for (const Refusal& refusal : passed) {
      if (search_.is_binding() && refusal.cause == Cause::fault)
        result_.faults_in_own_file.push_back(refusal);
    }
    if (has_taken) return report_skipped(passed, takes_all);
    if (passed.empty() && !likely.empty()) {
      passed.emplace_back(Cause::no_property, display_name(likely[0]->path) +
                                                  ":1:1: there is no property in this file");
    }
    if (search_.is_binding()) {
      result_.no_property = passed[0];
      if (takes_all) warn_of_other_reasons(passed);
    } else {
      take_fallback(takes_all, std::move(passed));
    }
  }

  /// `passed` has the reasons against the properties of the likely files.
  void take_fallback(bool takes_all, std::vector<Refusal> passed) {
    const std::string label = default_label(model_);
    const std::string model = display_name(instance_.path);
    const bool had_likely_file = !passed.empty();
    std::vector<Refusal> of_other_models;
    if (take_fitting(search_.unclaimed(), takes_all, passed) ||
        (label.empty() && take_fitting(search_.claimed(), takes_all, of_other_models))) {
      if (label == "target") {
        result_.warnings.push_back(
            fmt::format("{} has no property file of its name, so it takes {}, which fits", model,
                        display_name(result_.selected.back().props)));
      }
      if (had_likely_file) {
        result_.warnings.push_back(
            fmt::format("{}; so that file is not used for {}", passed[0].what(), model));
      }
      return;
    }
    warn_of_other_reasons(passed);
    if (label.empty() || (takes_all && !passed.empty())) {
      result_.no_property = passed.empty()
                                ? no_property_at_all()
                                : Refusal(had_likely_file ? passed[0].cause : Cause::no_property,
                                          fmt::format("{}; so {} has no property to answer",
                                                      passed[0].what(), model));
      return;
    }
    take_label(label);
    if (takes_all && label != "target") {
      result_.warnings.push_back(fmt::format("{} has no property file, so {} is asked", model,
                                             printable(result_.selected.back().property.text)));
    }
    if (passed.empty()) return;
    result_.warnings.push_back(fmt::format("{}; so that file is not used for {}, and {} is asked",
                                           passed[0].what(), model,
                                           printable(result_.selected.back().property.text)));
  }

  /// Warns of the reasons after the first, which goes into another message.
  void warn_of_other_reasons(const std::vector<Refusal>& passed) {
    constexpr std::size_t most_listed = 10;
    std::vector<Refusal> others;
    for (std::size_t index = 1; index < std::min(passed.size(), most_listed); ++index) {
      if (std::string_view(passed[index].what()) != passed[0].what())
        others.push_back(passed[index]);
    }
    report_skipped(others, false);
    if (passed.size() <= most_listed) return;
    result_.warnings.push_back(fmt::format("{}: {} more properties are passed over",
                                           display_name(instance_.path),
                                           passed.size() - most_listed));
  }

  void take_label(const std::string& label) {
    SelectedProperty selected{.findings = context_.findings.empty_like()};
    selected.property =
        property_of_label(label, model_, {context_.options, context_.constants, selected.findings});
    selected.property_of_value = property_of_value(nullptr, selected.property, *model_.arena);
    result_.selected.push_back(std::move(selected));
  }

  Refusal no_property_at_all() const {
    if (extension_of(instance_.path) == ".npz") {
      return {Cause::no_property,
              fmt::format("{}: has no array 'discount'; ask with --property, such as 'Rmax=? [ "
                          "Cdiscount=0.9 ]'",
                          display_name(instance_.path))};
    }
    return {Cause::no_property,
            fmt::format("{}: no property and no label \"target\"; ask with --property, such as "
                        "'<<1>> Pmax=? [ F \"goal\" ]'",
                        display_name(instance_.path))};
  }

  const ModelInstance& instance_;
  PropertySearch& search_;
  const Model& model_;
  const ReadContext& context_;
  PropertySelection result_;
};

}  // namespace

PropertySelection select_properties(const ModelInstance& instance, PropertySearch& search,
                                    const Model& model, const ReadContext& context) {
  return PropertyChooser(instance, search, model, context).choose();
}

}  // namespace ssggen

#pragma once

#include "formats/refusal.hpp"
#include "properties/property_files.hpp"
#include "ssggen/formats.hpp"
#include "support/lazy.hpp"

namespace ssggen {

/// A model with its constants, and what is asked of it.
struct ModelInstance {
  std::string name;
  /// The folder or list that it is from; single files share one set.
  std::string set;
  std::filesystem::path path;
  ReadOptions options;
  /// Asked after the property of the options.
  std::vector<std::string> further_properties;
  /// True if a property that is asked for twice makes one game. Within `all`, it always does.
  bool merges_repeats = false;

  /// The folder that was searched for it; empty for a file that the user named.
  std::filesystem::path folder;
  /// True if its constants come from an index or a range, so that they tell it from others.
  bool is_instance = false;
  /// Those that a corpus's game was built with. Its file has their values, and takes none.
  std::string past_constants;
  /// What a list says that it is one of; else empty.
  std::string family;
  /// The property files that an index names.
  std::vector<std::filesystem::path> indexed_props;
  /// Shared by the games of one folder, so that it is listed once.
  std::optional<Lazy<FolderProps>> shared_folder_props;
  /// Why it is left out unread, if it is.
  std::optional<Refusal> refusal;
  /// True for a file of a folder that may well be of a kind which ssggen does not read. That is no
  /// failure.
  bool is_only_counted = false;
  /// False if a property with a step bound is refused, or passed over where there is a choice.
  bool takes_step_bounds = false;
  /// What a report counts it under, in place of its set; else empty.
  std::string group;
  /// Is told of a property that fails while others are answered. Without it, that throws.
  std::function<void(const Refusal&)> on_refused_property;
  /// A game that is in memory already. Nothing is read then, and `path` only names it in messages.
  std::optional<Game> game;
  /// True if its files were written for this run, so that its path tells nothing about it.
  bool is_temporary = false;

  std::vector<std::string> properties() const {
    std::vector<std::string> all = further_properties;
    all.insert(all.begin(), options.property);
    return all;
  }
  const std::string& group_or_set() const { return group.empty() ? set : group; }

  /// To show beside its results.
  const std::string& constants() const {
    return past_constants.empty() ? options.constants : past_constants;
  }
  /// For people: the name, with the constants of an instance.
  std::string title() const { return name + constants_suffix(); }
  std::string constants_suffix() const {
    return is_instance && !options.constants.empty() ? " (" + options.constants + ")" : "";
  }
  FolderProps folder_props() const {
    return shared_folder_props ? shared_folder_props->get() : props_in_folder_of(path);
  }
  /// The model and its side files, whether or not the property needs them. Some may not exist.
  std::vector<std::filesystem::path> files() const;
};

}  // namespace ssggen

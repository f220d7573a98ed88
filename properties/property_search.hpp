#pragma once

#include <map>

#include "properties/model_instance.hpp"
#include "properties/property_source.hpp"

namespace ssggen {

using PropertyFiles = std::vector<const PropertySource*>;

/// The files that a model instance may take its properties from. Each is read when it is first
/// wanted.
class PropertySearch {
 public:
  /// Throws InputError if the file of `--props` cannot be read.
  explicit PropertySearch(const ModelInstance& instance);

  /// Unless `--props` names a file, a model's own properties take the place of all files.
  void take_listed(const std::vector<ListedProperty>& listed);

  bool waits_for_model() const;

  /// Those of `--props`, of an index, or of the model's own stem.
  const PropertyFiles& stated() const { return stated_; }
  /// True if one of them is certainly meant, so that there is no fallback.
  bool is_binding() const { return is_binding_; }

  /// The stated files, or else the file whose name is a prefix of the model's.
  PropertyFiles likely();
  /// The files that are named after no model. None if this model has a file of its name.
  PropertyFiles unclaimed();
  /// Those in which a property's name or number is looked up.
  PropertyFiles likely_or_unclaimed();
  /// The files that are named after other models. None if this model has a likely file.
  PropertyFiles claimed() {
    return likely().empty() ? files_of(folder().claimed) : PropertyFiles();
  }

  bool declares_constant(std::string_view name);

 private:
  PropertyFiles files_of(const std::vector<std::filesystem::path>& paths);
  const std::filesystem::path& beside();
  const FolderProps& folder();

  const ModelInstance& instance_;
  std::map<std::filesystem::path, PropertySource> read_;
  std::optional<std::filesystem::path> beside_;
  std::optional<FolderProps> folder_;
  std::vector<ListedProperty> listed_;
  PropertySource of_model_;
  PropertyFiles stated_;
  bool is_binding_ = false;
};

}  // namespace ssggen

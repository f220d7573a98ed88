#pragma once

#include <map>

#include "properties/model_instance.hpp"
#include "properties/property_source.hpp"

namespace ssggen {

/// The property files that a game may take its questions from. Each is read when it is first
/// wanted.
class PropertySearch {
 public:
  using Files = std::vector<const PropertySource*>;

  /// Throws InputError if the file of `--props` cannot be read.
  explicit PropertySearch(const ModelInstance& game);

  /// Those of `--props`, of an index, or of the model's own stem.
  const Files& stated() const { return stated_; }
  /// True if one of them is meant beyond doubt, so that nothing else may stand in for it.
  bool is_binding() const { return is_binding_; }

  /// Those, or without them the one with a part of the model's name.
  Files likely();
  /// The folder's other files, which are used if they fit. A model with a file of its name has no
  /// use for them, and one with any likely file has none for those of other models.
  Files unclaimed();
  Files claimed() { return likely().empty() ? files_of(folder().claimed) : Files(); }

  bool declares_constant(std::string_view name);

 private:
  Files files_of(const std::vector<std::filesystem::path>& paths);
  const std::filesystem::path& beside();
  const FolderProps& folder();

  const ModelInstance& game_;
  std::map<std::filesystem::path, PropertySource> read_;
  std::optional<std::filesystem::path> beside_;
  std::optional<FolderProps> folder_;
  Files stated_;
  bool is_binding_ = false;
};

}  // namespace ssggen

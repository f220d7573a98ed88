#pragma once

#include "formats/model.hpp"
#include "formats/prism/properties.hpp"

namespace ssggen {

/// The question that is asked of a model, which makes it a two-player reachability game.
class Objective {
 public:
  /// Chooses the property. Throws InputError if it is not one that we handle.
  Objective(const std::filesystem::path& model, const ReadOptions& options);

  /// True if there is a property that we handle, or else a label that can be the target.
  bool applies_to(const Model& model) const;

  bool declares_constant(std::string_view name) const;

  Game apply(Model model, const ConstantTexts& constants) const;

 private:
  void choose_from_file(const std::vector<prism::Property>& properties, const ReadOptions& options);
  void choose(const prism::Property& property, const prism::Syntax& syntax);
  std::vector<bool> coalition_of(const Model& model) const;

  std::string model_name_;
  std::unique_ptr<prism::Syntax> file_;
  std::unique_ptr<prism::Syntax> typed_;
  const prism::Syntax* syntax_ = nullptr;
  std::optional<prism::Property> property_;
  /// Why the file's properties are of no use, if that is so.
  std::string refusal_;
};

}  // namespace ssggen

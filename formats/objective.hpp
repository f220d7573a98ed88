#pragma once

#include "core/question.hpp"
#include "formats/model.hpp"
#include "formats/prism/properties.hpp"

namespace ssggen {

/// The property that is asked of a model, from its choice to the question that it stands for.
class Objective {
 public:
  /// `property` stands in for the one of the options. Throws InputError if it is not one that we
  /// handle.
  Objective(const std::filesystem::path& model, std::string_view property,
            const ReadOptions& options);

  /// True if there is a property that we handle, or else a label that can be the target.
  bool applies_to(const Model& model) const;

  bool declares_constant(std::string_view name) const;

  /// Empty if it depends on the model's labels.
  std::string text() const { return property_ ? property_->text : ""; }

  Question question_for(const Model& model, const Setting& setting) const;

 private:
  void find_property(const std::filesystem::path& model, std::string_view asked);
  void choose_from_file(const std::vector<prism::Property>& properties, std::string_view asked);
  void choose(const prism::Property& property, const prism::Syntax& syntax);
  std::optional<std::vector<std::uint32_t>> coalition_of(const Arena& arena) const;
  Question stated_question(const Model& model, const Setting& setting) const;

  std::string model_name_;
  const ReadOptions& options_;
  /// True if the file was taken unasked, from another stem than the model's.
  bool is_borrowed_ = false;
  std::unique_ptr<prism::Syntax> file_;
  std::unique_ptr<prism::Syntax> typed_;
  const prism::Syntax* syntax_ = nullptr;
  std::optional<prism::Property> property_;
  /// Why the file's properties are of no use, if that is so.
  std::string refusal_;
};

}  // namespace ssggen

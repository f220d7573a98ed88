#pragma once

#include "properties/expected_properties.hpp"
#include "properties/model_instance.hpp"

namespace ssggen {

struct InstanceGame {
  Game game;
  /// The file whose definitions its property may use; else empty.
  std::filesystem::path props;
  /// What to ask another solver, to get the number that ssggen gives as the value.
  std::string property_of_value;
  /// True if the model's files or the property use something that only Storm reads as ssggen does.
  /// PRISM must then be given a converted game.
  bool needs_storm_dialect = false;
  /// True if the model lists this property and no other.
  bool is_only_listed = false;
};

/// What becomes of a model that has no property that ssggen can answer, if the user asked none.
enum class WithoutProperty { refuse, keep };

/// The time ran out while a model was read.
class ReadingTimeout : public Timeout {
 public:
  explicit ReadingTimeout(std::vector<ExpectedProperty> expected)
      : properties(std::move(expected)) {}

  /// One for each game that the reading would have given.
  std::vector<ExpectedProperty> properties;
};

/// A game for each property, from one reading. Throws ReadingTimeout if the monitor's time runs
/// out. One that is kept without a property has no targets.
std::vector<InstanceGame> read_instance(const ModelInstance& instance,
                                        WithoutProperty treatment = WithoutProperty::refuse);

struct ModelFindings {
  std::uint32_t states;
  std::uint32_t actions;
  std::uint32_t transitions;
  std::vector<std::string> findings;
};

/// Reads a model, and its properties if it has any, and lists what had to be put right.
ModelFindings validate_model(ModelInstance instance);

/// What `asked` is likely to stand for, without reading the model. Empty if that depends on it.
std::string property_text(const ModelInstance& instance, std::string_view asked);

/// read_game for a file's unpacked bytes. `path` names them, and tells where their companions are.
Game read_game_from(std::string bytes, const std::filesystem::path& path,
                    const ReadOptions& options);

}  // namespace ssggen

// A model or property file as parsed, in flat arrays. Names are parts of the source.
#pragma once

#include <optional>
#include <span>

#include "core/graph.hpp"
#include "formats/expressions/operators.hpp"
#include "formats/model_type.hpp"
#include "support/files/source.hpp"

namespace ssggen::prism {

using namespace symbolic;  // NOLINT(google-build-using-namespace)

using NodeId = std::uint32_t;

struct Node {
  Op op;
  std::uint32_t offset;
  /// Indices into the operands; for a leaf, the span of its text.
  IndexRange parts;
};

struct Definition {
  enum class Kind : std::uint8_t { constant, formula, label };

  Kind kind;
  std::string_view name;
  /// `none` for a constant that the user must set.
  NodeId body;
  /// Of a constant.
  Type type = Type::integer;
};

struct VariableDeclaration {
  std::string_view name;
  bool is_boolean = false;
  NodeId low = none;
  NodeId high = none;
  NodeId initial = none;
};

struct ModuleSyntax {
  std::string_view name;
  std::vector<VariableDeclaration> variables;
  /// Into the command offsets.
  IndexRange commands;
  /// For a renamed module.
  std::string_view base;
  std::vector<std::pair<std::string_view, std::string_view>> renamings;
};

struct PlayerSyntax {
  std::string_view name;
  std::vector<std::string_view> modules;
  std::vector<std::string_view> actions;
};

/// A reward that goes by one variable alone: the value before each limit, and one behind the last.
struct RewardSteps {
  std::string_view variable;
  std::vector<std::int32_t> limits;
  /// Into the numbers.
  std::vector<std::uint32_t> values;
  std::vector<Rational> numbers;
  /// The offset behind the item.
  std::uint32_t end = 0;
};

struct RewardItem {
  std::uint32_t offset;
  /// Nothing for a state's reward.
  std::optional<std::string_view> action;
  NodeId guard = none;
  /// One of the two.
  NodeId value = none;
  std::unique_ptr<const RewardSteps> steps;
  /// True for Storm's `[a] guard -> guard : value`, which is refused when the block is wanted.
  bool has_successor_guard = false;
};

struct RewardBlock {
  std::string_view name;
  std::vector<RewardItem> items;
};

class Syntax {
 public:
  explicit Syntax(Source text) : source(std::move(text)) {}
  Syntax(const Syntax&) = delete;
  Syntax& operator=(const Syntax&) = delete;

  std::string_view text_of(const Node& leaf) const {
    return source.text().substr(leaf.parts.first, leaf.parts.size());
  }
  std::span<const NodeId> operands_of(const Node& node) const {
    return {operands.data() + node.parts.first, node.parts.size()};
  }

  /// `name` is a part of the source.
  template <class... Args>
  [[noreturn]] void fail_at(std::string_view name, fmt::format_string<Args...> format,
                            Args&&... args) const {
    source.fail_at(source.offset_of(name), format, std::forward<Args>(args)...);
  }

  const Source source;
  std::vector<Node> nodes;
  std::vector<NodeId> operands;
  std::vector<Definition> definitions;
  /// True once anything has been parsed that Storm reads and PRISM refuses.
  bool needs_storm_dialect = false;

  ModelType type = ModelType::mdp;
  std::vector<VariableDeclaration> globals;
  std::vector<ModuleSyntax> modules;
  std::vector<PlayerSyntax> players;
  std::vector<RewardBlock> reward_blocks;
  /// Where each command starts. Their trees would take five times the file's size, so CommandParser
  /// makes them one at a time.
  std::vector<std::uint32_t> command_offsets;
  NodeId initial_condition = none;
  /// The offset of the first `observable` or `observables`, which are ignored.
  std::uint32_t first_observable = none;
};

}  // namespace ssggen::prism

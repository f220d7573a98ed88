#pragma once

#include "formats/prism/syntax/expression_parser.hpp"

namespace ssggen::prism {

struct AssignmentSyntax {
  std::string_view variable;
  NodeId value;
};

struct UpdateSyntax {
  /// `none` if it is left out.
  NodeId probability;
  IndexRange assignments;
};

struct CommandSyntax {
  std::string_view action;
  std::uint32_t offset = 0;
  NodeId guard = none;
  std::vector<UpdateSyntax> updates;
  std::vector<AssignmentSyntax> assignments;
};

/// Reads `[name]` or `[]`.
std::string_view parse_action_label(Lexer& lexer);

class CommandParser {
 public:
  explicit CommandParser(Syntax& syntax);

  /// The command, and its nodes in the syntax, last until the next call.
  const CommandSyntax& parse(std::uint32_t offset);

 private:
  bool at_bare_update() const;
  /// Storm needs no `+` between two updates.
  bool continues_without_plus();
  void update(NodeId probability);

  Syntax& syntax_;
  std::size_t lasting_nodes_;
  std::size_t lasting_operands_;
  Lexer lexer_;
  ExpressionParser parser_;
  CommandSyntax command_;
};

}  // namespace ssggen::prism

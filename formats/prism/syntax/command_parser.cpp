#include "formats/prism/syntax/command_parser.hpp"

#include "formats/prism/syntax/keywords.hpp"
#include "formats/refusal.hpp"

namespace ssggen::prism {

std::string_view parse_action_label(Lexer& lexer) {
  lexer.expect("[");
  const std::string_view label =
      lexer.peek().is("]") ? "" : lexer.expect(Token::Kind::name, "an action or ']'");
  lexer.expect("]");
  return label;
}

CommandParser::CommandParser(Syntax& syntax)
    : syntax_(syntax),
      lasting_nodes_(syntax.nodes.size()),
      lasting_operands_(syntax.operands.size()),
      lexer_(syntax.source),
      parser_(syntax, lexer_) {}

const CommandSyntax& CommandParser::parse(std::uint32_t offset) {
  syntax_.nodes.resize(lasting_nodes_);
  syntax_.operands.resize(lasting_operands_);
  command_.updates.clear();
  command_.assignments.clear();
  lexer_ = Lexer(syntax_.source, offset);
  command_.offset = offset;
  command_.action = parse_action_label(lexer_);
  command_.guard = parser_.expression();
  lexer_.expect("->");
  if (at_bare_update()) {
    update(none);
  } else {
    do {
      if (lexer_.peek().is("["))
        refuse_kind(syntax_.source.place(lexer_.offset()), "interval probabilities");
      const NodeId probability = parser_.expression();
      lexer_.expect(":");
      update(probability);
    } while (lexer_.accept("+") || continues_without_plus());
  }
  lexer_.expect(";");
  return command_;
}

bool CommandParser::at_bare_update() const {
  if (!lexer_.peek().is("true") && !lexer_.peek().is("(")) return false;
  Lexer ahead = lexer_;
  if (ahead.take().is("true")) return ahead.peek().is(";");
  ahead.take();
  return ahead.peek().is("'");
}

bool CommandParser::continues_without_plus() {
  if (lexer_.peek().kind == Token::Kind::symbol) return false;
  // After a missing semicolon, no probability and update come before the next command.
  Lexer ahead = lexer_;
  while (ahead.peek().kind != Token::Kind::end && !closes_block(ahead.peek().text) &&
         !ahead.peek().is_one_of({":", ";", "["}))
    ahead.take();
  if (!ahead.accept(":") || !ahead.peek().is_one_of({"(", "true"})) return false;
  syntax_.needs_storm_dialect = true;
  return true;
}

void CommandParser::update(NodeId probability) {
  const std::uint32_t first = size32(command_.assignments);
  if (!lexer_.accept("true")) {
    do {
      lexer_.expect("(");
      const std::string_view target = lexer_.expect(Token::Kind::name, "a variable");
      lexer_.expect("'");
      lexer_.expect("=");
      command_.assignments.push_back({target, parser_.expression()});
      lexer_.expect(")");
    } while (lexer_.accept("&"));
  }
  command_.updates.push_back({probability, {first, size32(command_.assignments)}});
}

}  // namespace ssggen::prism

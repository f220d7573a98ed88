#include "formats/prism/model_parser.hpp"

#include <algorithm>
#include <map>

#include "formats/prism/expression_parser.hpp"

namespace ssggen::prism {
namespace {

const std::map<std::string_view, ModelType> model_types = {{"smg", ModelType::smg},
                                                           {"mdp", ModelType::mdp},
                                                           {"nondeterministic", ModelType::mdp},
                                                           {"dtmc", ModelType::dtmc},
                                                           {"probabilistic", ModelType::dtmc}};

const std::map<std::string_view, std::string_view> unsupported_words = {
    {"csg", "concurrent games"},
    {"ctmc", "continuous-time models"},
    {"ctmdp", "continuous-time models"},
    {"stochastic", "continuous-time models"},
    {"pta", "timed models"},
    {"tptg", "timed models"},
    {"popta", "timed models"},
    {"clock", "timed models"},
    {"invariant", "timed models"},
    {"pomdp", "partially observable models"},
    {"observable", "partially observable models"},
    {"observables", "partially observable models"},
    {"stpg", "abstraction games"},
    {"lts", "transition systems without probabilities"},
    {"system", "system blocks"},
};

class ModelParser {
 public:
  ModelParser(Syntax& syntax, const Monitor& monitor)
      : syntax_(syntax), monitor_(monitor), lexer_(syntax.source), parser_(syntax, lexer_) {}

  void parse() {
    // Sized for a flat file, whose arrays would otherwise be copied many times over.
    const std::string_view text = syntax_.source.text();
    const std::size_t commands = std::count(text.begin(), text.end(), ';');
    const std::size_t assignments = std::count(text.begin(), text.end(), '\'');
    syntax_.nodes.reserve(std::min(3 * commands + 2 * assignments + 100, text.size() / 3));
    syntax_.updates.reserve(std::min(assignments, text.size() / 8));
    syntax_.assignments.reserve(syntax_.updates.capacity());
    while (lexer_.peek().kind != Token::Kind::end) declaration();
    if (syntax_.modules.empty()) lexer_.fail_expecting("a module");
  }

 private:
  std::string_view name(std::string_view meaning) {
    return lexer_.expect(Token::Kind::name, meaning);
  }

  void refuse_unsupported() const {
    const auto word = unsupported_words.find(lexer_.peek().text);
    if (word == unsupported_words.end()) return;
    syntax_.source.fail_at(lexer_.offset(),
                           "{} ('{}') are not supported; ssggen reads smg, mdp and dtmc",
                           word->second, word->first);
  }

  void declaration() {
    refuse_unsupported();
    if (const auto type = model_types.find(lexer_.peek().text); type != model_types.end()) {
      if (has_type_) syntax_.source.fail_at(lexer_.offset(), "the model's type is given twice");
      has_type_ = true;
      syntax_.type = type->second;
      lexer_.take();
    } else if (lexer_.accept("module")) {
      module_block();
    } else if (lexer_.accept("global")) {
      syntax_.globals.push_back(variable());
    } else if (lexer_.accept("player")) {
      player();
    } else if (lexer_.accept("rewards")) {
      rewards();
    } else if (syntax_.initial_condition == none && lexer_.accept("init")) {
      syntax_.initial_condition = parser_.expression();
      lexer_.expect("endinit");
    } else if (!parser_.definition()) {
      lexer_.fail_expecting("a module, player, global, const, formula, label or rewards");
    }
  }

  VariableDeclaration variable() {
    VariableDeclaration declared{name("a variable, a command or 'endmodule'")};
    lexer_.expect(":");
    refuse_unsupported();
    declared.is_boolean = lexer_.accept("bool");
    if (!declared.is_boolean && !lexer_.accept("int")) {
      lexer_.expect("[");
      declared.low = parser_.expression();
      lexer_.expect("..");
      declared.high = parser_.expression();
      lexer_.expect("]");
    }
    if (lexer_.accept("init")) declared.initial = parser_.expression();
    lexer_.expect(";");
    return declared;
  }

  void module_block() {
    ModuleSyntax block{name("the module's name")};
    block.commands.first = size32(syntax_.commands);
    if (lexer_.accept("=")) {
      block.base = name("a module's name");
      lexer_.expect("[");
      do {
        const std::string_view from = name("a name");
        lexer_.expect("=");
        block.renamings.emplace_back(from, name("a new name"));
      } while (lexer_.accept(","));
      lexer_.expect("]");
      lexer_.expect("endmodule");
    }
    while (block.base.empty() && !lexer_.accept("endmodule")) {
      if (lexer_.peek().is("[")) {
        command();
        continue;
      }
      if (lexer_.peek().is("invariant")) refuse_unsupported();
      block.variables.push_back(variable());
    }
    block.commands.last = size32(syntax_.commands);
    syntax_.modules.push_back(std::move(block));
  }

  /// Reads `[name]` or `[]`.
  std::string_view action() {
    lexer_.expect("[");
    const std::string_view label = lexer_.peek().is("]") ? "" : name("an action or ']'");
    lexer_.expect("]");
    return label;
  }

  void command() {
    CommandSyntax parsed{};
    parsed.offset = lexer_.offset();
    parsed.action = action();
    parsed.guard = parser_.expression();
    lexer_.expect("->");
    parsed.updates.first = size32(syntax_.updates);
    if (at_bare_update()) {
      update(none);
    } else {
      do {
        if (lexer_.peek().is("["))
          syntax_.source.fail_at(lexer_.offset(), "interval probabilities are not supported");
        const NodeId probability = parser_.expression();
        lexer_.expect(":");
        update(probability);
      } while (lexer_.accept("+"));
    }
    lexer_.expect(";");
    parsed.updates.last = size32(syntax_.updates);
    syntax_.commands.push_back(parsed);
    if (syntax_.commands.size() % 4096 == 0)
      monitor_.report("parsing", parsed.offset, syntax_.source.text().size());
  }

  bool at_bare_update() const {
    if (!lexer_.peek().is("true") && !lexer_.peek().is("(")) return false;
    Lexer ahead = lexer_;
    if (ahead.take().is("true")) return ahead.peek().is(";");
    ahead.take();
    return ahead.peek().is("'");
  }

  void update(NodeId probability) {
    const std::uint32_t first = size32(syntax_.assignments);
    if (!lexer_.accept("true")) {
      do {
        lexer_.expect("(");
        const std::string_view target = name("a variable");
        lexer_.expect("'");
        lexer_.expect("=");
        syntax_.assignments.push_back({target, parser_.expression()});
        lexer_.expect(")");
      } while (lexer_.accept("&"));
    }
    syntax_.updates.push_back({probability, {first, size32(syntax_.assignments)}});
  }

  void player() {
    PlayerSyntax& block = syntax_.players.emplace_back();
    block.name = name("the player's name");
    if (lexer_.accept("endplayer")) return;
    do {
      if (lexer_.accept("[")) {
        block.actions.push_back(name("an action"));
        lexer_.expect("]");
      } else {
        block.modules.push_back(name("a module or an action"));
      }
    } while (lexer_.accept(","));
    lexer_.expect("endplayer");
  }

  void rewards() {
    if (lexer_.peek().kind == Token::Kind::string) lexer_.take();
    while (!lexer_.accept("endrewards")) {
      if (lexer_.peek().is("[")) action();
      parser_.expression();
      lexer_.expect(":");
      parser_.expression();
      lexer_.expect(";");
    }
  }

  Syntax& syntax_;
  const Monitor& monitor_;
  Lexer lexer_;
  ExpressionParser parser_;
  bool has_type_ = false;
};

}  // namespace

void parse_model(Syntax& syntax, const Monitor& monitor) { ModelParser(syntax, monitor).parse(); }

}  // namespace ssggen::prism

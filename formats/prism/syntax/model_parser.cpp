#include "formats/prism/syntax/model_parser.hpp"

#include <map>

#include "formats/prism/syntax/command_parser.hpp"
#include "formats/prism/syntax/keywords.hpp"
#include "formats/prism/syntax/reward_steps.hpp"
#include "formats/refusal.hpp"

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
    {"ma", "continuous-time models"},
    {"pta", "timed models"},
    {"tptg", "timed models"},
    {"popta", "timed models"},
    {"clock", "timed models"},
    {"invariant", "timed models"},
    {"pomdp", "partially observable models"},
    {"stpg", "abstraction games"},
    {"lts", "transition systems without probabilities"},
    {"system", "system blocks"},
};

class ModelParser {
 public:
  explicit ModelParser(Syntax& syntax)
      : syntax_(syntax), lexer_(syntax.source), parser_(syntax, lexer_) {}

  void parse() {
    while (lexer_.peek().kind != Token::Kind::end) declaration();
    if (syntax_.modules.empty()) lexer_.fail_expecting("a module");
    // Storm needs the type, so this is a file for PRISM, which infers a POMDP.
    if (!has_type_ && syntax_.first_observable != none)
      refuse_kind(syntax_.source.place(syntax_.first_observable), "partially observable models");
  }

 private:
  std::string_view name(std::string_view meaning) { return parser_.declared_name(meaning); }

  void refuse_unsupported() const {
    const auto word = unsupported_words.find(lexer_.peek().text);
    if (word == unsupported_words.end()) return;
    throw Refusal(
        word->second.find("time") != std::string_view::npos ? Cause::timed : Cause::other_kind,
        fmt::format("{}: {} ('{}') are not supported; ssggen reads smg, mdp and dtmc",
                    syntax_.source.place(lexer_.offset()), word->second, word->first));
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
    } else if (lexer_.peek().is_one_of({"observable", "observables"})) {
      skip_observables();
    } else if (syntax_.initial_condition == none && lexer_.accept("init")) {
      syntax_.initial_condition = parser_.expression();
      lexer_.expect("endinit");
    } else if (!parser_.definition()) {
      lexer_.fail_expecting("a module, player, global, const, formula, label or rewards");
    }
  }

  void skip_observables() {
    syntax_.first_observable = std::min(syntax_.first_observable, lexer_.offset());
    syntax_.needs_storm_dialect = true;
    if (lexer_.take().is("observable")) {
      parser_.label_name();
      lexer_.expect("=");
      parser_.expression();
      lexer_.expect(";");
      return;
    }
    do {
      name("a variable");
    } while (lexer_.accept(","));
    lexer_.expect("endobservables");
  }

  VariableDeclaration variable() {
    constexpr std::string_view meaning = "a variable, a command or 'endmodule'";
    // A keyword without a colon starts the next declaration, so 'endmodule' is missing.
    if (Lexer ahead = lexer_; is_prism_keyword(ahead.take().text) && !ahead.peek().is(":"))
      lexer_.fail_expecting(meaning);
    VariableDeclaration declared{name(meaning)};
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
    block.commands.first = size32(syntax_.command_offsets);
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
        syntax_.command_offsets.push_back(lexer_.offset());
        lexer_.skip_statement();
        continue;
      }
      if (lexer_.peek().is("invariant")) refuse_unsupported();
      block.variables.push_back(variable());
    }
    block.commands.last = size32(syntax_.command_offsets);
    syntax_.modules.push_back(std::move(block));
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
    } while (lexer_.accept(",") || continues_without_comma());
    lexer_.expect("endplayer");
  }

  /// Storm needs no commas between the actions and modules of a player.
  bool continues_without_comma() {
    const Token& next = lexer_.peek();
    const bool continues =
        next.is("[") || (next.kind == Token::Kind::name && !is_prism_keyword(next.text));
    if (continues) syntax_.needs_storm_dialect = true;
    return continues;
  }

  void rewards() {
    RewardBlock& block = syntax_.reward_blocks.emplace_back();
    if (lexer_.peek().kind == Token::Kind::string) block.name = parser_.label_name();
    while (!lexer_.accept("endrewards")) {
      RewardItem& item = block.items.emplace_back(RewardItem{lexer_.offset()});
      if (lexer_.peek().is("[")) item.action = parse_action_label(lexer_);
      item.guard = parser_.expression();
      item.has_successor_guard = item.action && lexer_.accept("->");
      if (item.has_successor_guard) {
        syntax_.needs_storm_dialect = true;
        parser_.expression();
      }
      lexer_.expect(":");
      if (auto steps = scan_reward_steps(syntax_.source, lexer_.offset());
          steps && is_integer_variable(steps->variable)) {
        lexer_ = Lexer(syntax_.source, steps->end);
        item.steps = std::make_unique<const RewardSteps>(std::move(*steps));
        continue;
      }
      item.value = parser_.expression();
      lexer_.expect(";");
    }
  }

  bool is_integer_variable(std::string_view name) const {
    return std::ranges::any_of(syntax_.modules, [&](const ModuleSyntax& block) {
      const VariableDeclaration* variable = find_named(block.variables, name);
      return variable != nullptr && !variable->is_boolean;
    });
  }

  Syntax& syntax_;

  Lexer lexer_;
  ExpressionParser parser_;
  bool has_type_ = false;
};

}  // namespace

void parse_model(Syntax& syntax) { ModelParser(syntax).parse(); }

}  // namespace ssggen::prism

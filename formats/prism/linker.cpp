#include "formats/prism/linker.hpp"

#include <algorithm>

#include "formats/expressions/decider.hpp"
#include "formats/prism/compiler.hpp"
#include "formats/prism/syntax/command_parser.hpp"
#include "support/text.hpp"

namespace ssggen::prism {
namespace {

struct Module {
  const ModuleSyntax* body;
  Renaming names;
  bool is_renamed = false;
  std::uint32_t player = none;

  const Renaming* renaming() const { return is_renamed ? &names : nullptr; }
};

struct Declared {
  const VariableDeclaration* syntax;
  /// `none` for a global variable.
  std::uint32_t module_index;
};

class Linker {
 public:
  Linker(Program& program, Syntax& syntax, const ReadContext& context)
      : program_(program),
        syntax_(syntax),
        findings_(context.findings),
        parser_(syntax),
        compiler_(program.code, context.constants),
        decider_(program.code, program.variables, context.options, context.findings) {}

  void link(const Monitor& monitor, const std::vector<std::uint32_t>* only) {
    if (syntax_.type != ModelType::smg && !syntax_.players.empty()) {
      syntax_.fail_at(
          syntax_.players[0].name,
          "only a game has players; start the model with 'smg', or drop its player blocks");
    }
    compiler_.define(syntax_);
    resolve_modules();
    for (const auto& variable : syntax_.globals) declare(variable, variable.name, none);
    for (const std::uint32_t index : IndexRange{0, size32(modules_)}) {
      const Module& owner = modules_[index];
      for (const auto& variable : owner.body->variables)
        declare(variable, owner.names(variable.name), index);
    }
    compiler_.require_constants(syntax_);
    for (const Definition& definition : syntax_.definitions) {
      const CodeId code = compiler_.compile_definition(syntax_, definition);
      if (definition.kind == Definition::Kind::label)
        program_.labels.push_back({valid_utf8(definition.name), code});
    }
    for (const std::uint32_t index : IndexRange{0, size32(declared_)}) set_range(index);
    if (syntax_.initial_condition != none) {
      program_.initial_condition =
          compiler_.compile(syntax_, syntax_.initial_condition, Type::boolean);
      program_.initial_offset = syntax_.nodes[syntax_.initial_condition].offset;
    }
    for (const std::uint32_t index : IndexRange{0, size32(modules_)}) {
      const IndexRange commands = modules_[index].body->commands;
      const auto add = [&](std::uint32_t command) {
        if (!commands.contains(command)) return;
        add_command(index, parser_.parse(syntax_.command_offsets[command]));
        monitor.tick("parsing", command, syntax_.command_offsets.size());
      };
      if (only != nullptr) std::ranges::for_each(*only, add);
      for (const std::uint32_t command : only == nullptr ? commands : IndexRange()) add(command);
    }
    if (syntax_.type == ModelType::smg) assign_players();
    if (!syntax_.reward_blocks.empty()) program_.first_blend = size32(program_.action_names);
  }

 private:
  std::uint32_t module_named(std::string_view name) const {
    const ModuleSyntax* found = find_named(syntax_.modules, name);
    if (found == nullptr) {
      syntax_.fail_at(name, "unknown module {}; {}", quote(name),
                      suggestion(name, names_of(syntax_.modules)));
    }
    return static_cast<std::uint32_t>(found - syntax_.modules.data());
  }

  void resolve_modules() {
    for (const ModuleSyntax& block : syntax_.modules) {
      if (module_named(block.name) != modules_.size())
        syntax_.fail_at(block.name, "the module {} is defined twice", quote(block.name));
      modules_.push_back(resolved(block));
    }
  }

  /// A base may be a renamed module itself.
  Module resolved(const ModuleSyntax& block) const {
    Module result{&block};
    for (std::size_t steps = 0; !result.body->base.empty(); ++steps) {
      if (steps == syntax_.modules.size())
        syntax_.fail_at(block.name, "the bases of the module {} go round in a circle",
                        quote(block.name));
      result.is_renamed = true;
      result.names = renaming_in(*result.body).followed_by(result.names);
      result.body = &syntax_.modules[module_named(result.body->base)];
    }
    for (const auto& variable : result.body->variables) {
      if (result.is_renamed && !result.names.covers(variable.name))
        syntax_.fail_at(block.name, "the variable {} must be renamed", quote(variable.name));
    }
    return result;
  }

  Renaming renaming_in(const ModuleSyntax& block) const {
    Renaming names;
    for (const auto& [from, to] : block.renamings) {
      if (names.covers(from)) syntax_.fail_at(from, "{} is renamed twice", quote(from));
      if (compiler_.is_formula(from)) {
        syntax_.fail_at(from,
                        "the formula {} cannot be renamed, since formulas are expanded first; "
                        "rename what it uses",
                        quote(from));
      }
      names.add(from, to);
    }
    return names;
  }

  void declare(const VariableDeclaration& variable, std::string_view name,
               std::uint32_t module_index) {
    if (!compiler_.define_variable(name, variable.is_boolean ? Type::boolean : Type::integer,
                                   size32(declared_))) {
      syntax_.fail_at(name, "{} is defined twice", quote(name));
    }
    declared_.push_back({&variable, module_index});
    program_.variables.push_back({std::string(name), variable.is_boolean});
  }

  void set_range(std::uint32_t index) {
    const auto [declaration, module_index] = declared_[index];
    const Renaming* renaming = module_index == none ? nullptr : modules_[module_index].renaming();
    const auto value_of = [&](NodeId node, Type type) {
      return static_cast<std::int32_t>(
          decider_.value(compiler_.compile_constant(syntax_, node, type, renaming), {}));
    };
    Variable& variable = program_.variables[index];
    std::int32_t initial = 0;
    if (declaration->low != none) {
      initial = variable.low = value_of(declaration->low, Type::integer);
      variable.high = value_of(declaration->high, Type::integer);
    } else if (!variable.is_boolean) {
      variable.low = std::numeric_limits<std::int32_t>::min();
      variable.high = std::numeric_limits<std::int32_t>::max();
    }
    if (declaration->initial != none) {
      if (syntax_.initial_condition != none)
        syntax_.fail_at(declaration->name,
                        "a model with 'init ... endinit' gives no variable an initial value");
      initial = value_of(declaration->initial, variable.is_boolean ? Type::boolean : Type::integer);
    }
    if (initial < variable.low || initial > variable.high) {
      syntax_.fail_at(declaration->name,
                      "the range {}..{} of {} does not hold its initial value {}", variable.low,
                      variable.high, variable.name, initial);
    }
    program_.initial_values.push_back(initial);
  }

  std::uint32_t action_of(std::uint32_t module_index, std::string_view label) {
    if (label.empty()) return none;
    const auto [entry, is_new] =
        actions_.try_emplace(modules_[module_index].names(label), size32(actions_));
    if (is_new) {
      program_.sync_vectors.push_back({0, entry->second});
      program_.action_names.emplace_back(entry->first);
      last_module_of_action_.push_back(none);
    }
    if (std::exchange(last_module_of_action_[entry->second], module_index) != module_index) {
      ++program_.sync_vectors[entry->second].modules;
    }
    return entry->second;
  }

  void add_command(std::uint32_t module_index, const CommandSyntax& command) {
    const Renaming* renaming = modules_[module_index].renaming();
    const std::uint32_t first_update = size32(program_.updates);
    const CodeId guard = compiler_.compile(syntax_, command.guard, Type::boolean, renaming);
    for (const UpdateSyntax& update : command.updates) {
      const std::uint32_t first = size32(program_.assignments);
      const CodeId probability =
          update.probability == none
              ? none
              : compiler_.compile(syntax_, update.probability, Type::real, renaming);
      for (const std::uint32_t assignment : update.assignments)
        add_assignment(module_index, command.assignments[assignment], first);
      program_.updates.push_back({probability, {first, size32(program_.assignments)}});
    }
    program_.commands.push_back({module_index,
                                 action_of(module_index, command.action),
                                 none,
                                 command.offset,
                                 guard,
                                 {first_update, size32(program_.updates)}});
  }

  void add_assignment(std::uint32_t module_index, const AssignmentSyntax& assignment,
                      std::uint32_t first_of_update) {
    const Module& owner = modules_[module_index];
    const std::string_view name = owner.names(assignment.variable);
    const std::uint32_t variable = compiler_.variable_named(name);
    if (variable == none) {
      syntax_.fail_at(assignment.variable, "unknown variable {}; {}", quote(name),
                      suggestion(name, names_of(program_.variables)));
    }
    if (declared_[variable].module_index != none &&
        declared_[variable].module_index != module_index) {
      syntax_.fail_at(assignment.variable,
                      "{} belongs to another module, so this one cannot change it", quote(name));
    }
    for (const std::uint32_t earlier : IndexRange{first_of_update, size32(program_.assignments)}) {
      if (program_.assignments[earlier].variable == variable)
        syntax_.fail_at(assignment.variable, "{} is set twice in one update", quote(name));
    }
    const Type type = program_.variables[variable].is_boolean ? Type::boolean : Type::integer;
    std::vector<Instruction>& instructions = program_.code.instructions;
    const CodeId value = compiler_.compile(syntax_, assignment.value, type, owner.renaming());
    if (syntax_.nodes[assignment.value].op != Op::integer) {
      return program_.assignments.push_back({variable, value});
    }
    // Most of a flat file. Nothing else refers to a plain integer's instruction.
    program_.assignments.push_back(
        {variable, none, static_cast<std::int32_t>(instructions.back().constant)});
    instructions.pop_back();
  }

  void assign_players() {
    std::vector<std::uint32_t> player_of_action(actions_.size(), none);
    for (const std::uint32_t index : IndexRange{0, size32(syntax_.players)}) {
      const PlayerSyntax& player = syntax_.players[index];
      if (find_named(syntax_.players, player.name) != &player)
        syntax_.fail_at(player.name, "the player {} is defined twice", quote(player.name));
      const auto claim = [&](std::uint32_t& owner, std::string_view name) {
        if (owner != none && owner != index) {
          syntax_.fail_at(name, "{} belongs to two players, {} and {}", quote(name),
                          syntax_.players[owner].name, player.name);
        }
        owner = index;
      };
      for (const std::string_view name : player.modules)
        claim(modules_[module_named(name)].player, name);
      for (const std::string_view name : player.actions) {
        if (const auto action = actions_.find(name); action != actions_.end()) {
          claim(player_of_action[action->second], name);
          continue;
        }
        findings_.add(Findings::ignored_part, [&] {
          return fmt::format("{}: the player {} lists the action [{}], which no command has",
                             syntax_.source.place(syntax_.source.offset_of(name)), player.name,
                             name);
        });
      }
    }
    for (Command& command : program_.commands) {
      command.player = command.sync_vector == none ? modules_[command.module_index].player
                                                   : player_of_action[command.sync_vector];
    }
  }

  Program& program_;
  const Syntax& syntax_;
  Findings& findings_;
  CommandParser parser_;
  Compiler compiler_;
  Decider decider_;
  std::vector<Module> modules_;
  std::vector<Declared> declared_;
  std::unordered_map<std::string_view, std::uint32_t> actions_;
  std::vector<std::uint32_t> last_module_of_action_;
};

/// Those of a long file would otherwise be copied many times over.
void reserve_arrays(const Syntax& syntax, Program& program) {
  const std::string_view text = syntax.source.text();
  const std::size_t primes = std::count(text.begin(), text.end(), '\'');
  program.commands.reserve(syntax.command_offsets.size());
  program.code.instructions.reserve(2 * syntax.command_offsets.size() + 2 * syntax.nodes.size() +
                                    10'000);
  program.updates.reserve(std::min(primes, text.size() / 8));
  program.assignments.reserve(program.updates.capacity());
}

}  // namespace

Program link_program(Syntax& syntax, const ReadContext& context,
                     const std::vector<std::uint32_t>* only) {
  Program program{
      .source = syntax.source,
      .type = syntax.type,
      .offset = static_cast<std::uint32_t>(syntax.source.offset_of(syntax.modules[0].name)),
      .player_names = names_of(syntax.players)};
  if (only == nullptr) reserve_arrays(syntax, program);
  try {
    Linker(program, syntax, context).link(context.options.monitor, only);
  } catch (const EvaluationFault& fault) {
    program.code.fail_for(fault);
  }
  return program;
}

}  // namespace ssggen::prism

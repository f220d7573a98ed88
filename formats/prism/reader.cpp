#include "formats/prism/reader.hpp"

#include "formats/exploring/explorer.hpp"
#include "formats/exploring/word_explorer.hpp"
#include "formats/prism/flat_reader.hpp"
#include "formats/prism/linker.hpp"
#include "formats/prism/rewards.hpp"
#include "formats/prism/syntax/command_parser.hpp"
#include "formats/prism/syntax/model_parser.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace prism {
namespace {

/// Commands are parsed late, so a syntax error in one, such as a missing semicolon, may show as
/// another error first. This reports the syntax error instead.
template <class Work>
auto blaming_commands_first(Syntax& syntax, Work work) {
  try {
    return work();
  } catch (const InputError&) {
    CommandParser parser(syntax);
    for (const std::uint32_t offset : syntax.command_offsets) parser.parse(offset);
    throw;
  }
}

Model model_of(Arena arena, const std::shared_ptr<Syntax>& syntax, const ReadContext& context) {
  arena.reward_structures = Lazy<std::vector<RewardStructure>>(reward_structures(syntax, context));
  arena.player_count = syntax->type == ModelType::dtmc ? 0 : 1;
  if (syntax->type == ModelType::smg && !syntax->players.empty()) {
    arena.player_names = names_of(syntax->players);
    arena.player_count = size32(syntax->players);
  }
  Model model(std::move(arena), syntax);
  model.needs_storm_dialect = syntax->needs_storm_dialect;
  return model;
}

/// For what shows only after compiling. PRISM refuses a range of one value.
bool needs_storm_dialect(const Program& program) {
  return program.code.needs_storm_dialect ||
         std::ranges::any_of(program.variables, [](const Variable& variable) {
           return !variable.is_boolean && variable.low == variable.high;
         });
}

void warn_of_observables(const Syntax& syntax, const ReadOptions& options) {
  if (syntax.first_observable == none || !options.on_warning) return;
  options.on_warning(fmt::format(
      "{}: observables are ignored in this {}, as in Storm; PRISM would take the model for "
      "partially observable",
      syntax.source.place(syntax.first_observable), name_of(syntax.type)));
}

}  // namespace

std::optional<Model> read_by(std::initializer_list<Route> routes, Input input) {
  const auto syntax =
      std::make_shared<Syntax>(Source(display_name(input.path), std::move(input.bytes)));
  blaming_commands_first(*syntax, [&] { parse_model(*syntax); });
  warn_of_observables(*syntax, input.options);
  const auto check_outline = [&](const Program& program) {
    if (needs_storm_dialect(program)) syntax->needs_storm_dialect = true;
    if (!input.check_outline) return;
    Arena outline = Assembler().finish({});
    outline.variables = Lazy<StateTable>(StateTable(program.variables));
    std::exchange(input.check_outline, nullptr)(model_of(std::move(outline), syntax, input));
  };
  std::optional<Program> program;
  for (const Route route : routes) {
    if (route != Route::flat && !program) {
      program.emplace(
          blaming_commands_first(*syntax, [&] { return link_program(*syntax, input); }));
      check_outline(*program);
    }
    std::optional<Arena> arena = route == Route::flat ? read_flat(*syntax, input, check_outline)
                                 : route == Route::words
                                     ? explore_words(*program, input.options, input.findings)
                                     : explore(*program, input.options, input.findings);
    if (!arena) continue;
    arena->is_rounded = input.findings.has(Findings::rounded_probability);
    return model_of(std::move(*arena), syntax, input);
  }
  return std::nullopt;
}

}  // namespace prism

Model read_prism(Input input) {
  using prism::Route;
  return prism::read_by({Route::flat, Route::words, Route::plain}, std::move(input)).value();
}

}  // namespace ssggen

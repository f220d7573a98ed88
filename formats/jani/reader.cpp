#include "formats/jani/reader.hpp"

#include "formats/exploring/explorer.hpp"
#include "formats/exploring/word_explorer.hpp"
#include "formats/expressions/decider.hpp"
#include "formats/jani/properties.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace jani {
namespace {

std::vector<Json> open_declarations(const Document& document) {
  std::vector<Json> open = document.root().items_of("constants");
  std::erase_if(open, [](Json constant) { return constant.find("value").has_value(); });
  return open;
}

/// One automaton may be there several times.
std::vector<Json> automata_of_system(Json model) {
  std::map<std::string_view, Json> by_name;
  for (const Json automaton : model["automata"].items()) {
    if (!by_name.emplace(automaton["name"].string(), automaton).second)
      automaton.fail("the automaton {} is defined twice", quote(automaton["name"].string()));
  }
  std::vector<Json> automata;
  for (const Json element : model["system"]["elements"].items()) {
    const Json name = element["automaton"];
    if (!by_name.contains(name.string())) name.fail("unknown automaton {}", quote(name.string()));
    if (!element.items_of("input-enable").empty())
      element["input-enable"].refuse("input-enabled actions");
    automata.push_back(by_name.at(name.string()));
  }
  if (automata.empty()) model["system"].fail("the system has no automaton");
  return automata;
}

/// A constant that only a property uses may stay open, so the lack of one shows where it is used.
void link(Network& network, const ReadContext& context) {
  try {
    const std::vector<Json> automata = automata_of_system(network.document.root());
    link_edges(network, automata, link_variables(network, automata), context.options);
  } catch (const Refusal& refusal) {
    std::vector<Json> missing = open_declarations(network.document);
    std::erase_if(missing, [&](Json constant) {
      return context.constants.contains(constant["name"].string());
    });
    if (refusal.cause != Cause::no_constants || missing.size() < 2) throw;
    std::vector<std::string> names;
    names.reserve(missing.size());
    for (const Json constant : missing) names.push_back(printable(constant["name"].string()));
    refuse_open_constants(missing[0]["name"].place(), names);
  }
}

Model model_of(Arena arena, const std::shared_ptr<Network>& network,
               const TranslatedProperties& properties, const ReadOptions& options) {
  arena.player_count = network->program.type == ModelType::mdp ? 1 : 0;
  add_rewards(network, properties.accumulations, options, arena);
  Model model(std::move(arena), properties.definitions);
  model.listed_properties = properties.listed;
  for (const Json constant : open_declarations(network->document))
    model.open_constants.emplace_back(constant["name"].string());
  return model;
}

/// The explorer leaves out a label that has no value in some state. This reports why.
void require_labels(const Program& program, const Arena& arena, const ReadContext& context) {
  for (const Label& label : program.labels) {
    if (arena.labels.contains(label.name)) continue;
    const StateTable& table = arena.variables.get();
    StateSet holds(table.size(), false);
    const auto failure = Decider(program.code, program.variables, context.options, context.findings)
                             .mark_states(label.condition, table, holds);
    if (!failure) continue;
    Valuation values;
    table.get(failure->state, values);
    program.code.fail_in(describe(program.variables, values.data()), failure->fault);
  }
}

/// The model's names, without any state.
Arena outline_of(const Program& program) {
  Arena outline = Assembler().finish({});
  outline.variables = Lazy<StateTable>(StateTable(program.variables));
  for (const Label& label : program.labels) outline.labels[label.name];
  return outline;
}

}  // namespace

std::set<std::string> open_constants_in(Source source) {
  const Document document(std::move(source));
  std::set<std::string> names;
  for (const Json constant : open_declarations(document)) names.emplace(constant["name"].string());
  return names;
}

}  // namespace jani

Model read_jani(Input input) {
  const auto network = std::make_shared<jani::Network>(
      Source(display_name(input.path), std::move(input.bytes)), input.constants);
  jani::link(*network, input);
  jani::label_by_earners(*network);
  const jani::TranslatedProperties properties = jani::translate_properties(*network);
  const symbolic::Program& program = network->program;
  if (input.check_outline)
    input.check_outline(
        jani::model_of(jani::outline_of(program), network, properties, input.options));

  std::optional<Arena> arena = explore_words(program, input.options, input.findings);
  if (!arena) arena = explore(program, input.options, input.findings);
  arena->is_rounded = input.findings.has(Findings::rounded_probability);
  jani::require_labels(program, *arena, input);
  return jani::model_of(std::move(*arena), network, properties, input.options);
}

}  // namespace ssggen

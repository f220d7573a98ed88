#include "harness/solvers/outputs.hpp"

#include "formats/ggg/vertices.hpp"
#include "harness/running/result.hpp"
#include "solver/certificates/file.hpp"
#include "support/fail.hpp"

namespace ssggen {
namespace {

namespace fs = std::filesystem;

/// Messages name it without the temporary folder, so that they are the same in each run.
Source output_in(const fs::path& folder, const std::string& name) {
  return {name, read_bytes(folder / name)};
}

Source required_output(const fs::path& folder, const std::string& name,
                       std::string_view placeholder) {
  if (!fs::is_regular_file(folder / name))
    fail<InputError>("it has not written the file {}", placeholder);
  return output_in(folder, name);
}

std::optional<PrintedBound> find_bound(const std::string& pattern, const char* name, Reply& reply) {
  if (pattern.empty()) return std::nullopt;
  for (const std::string* text : {&reply.process.output, &reply.process.errors}) {
    const auto found = find_number_text(*text, pattern);
    if (!found) continue;
    if (auto bound = PrintedBound::parse(*found)) return bound;
    fail<InputError>("its {} bound is {}", name, quote(*found));
  }
  reply.states.absent.push_back(fmt::format("the pattern for '{}' finds nothing", name));
  return std::nullopt;
}

/// A solver of Game Graph Gym answers by vertex, also for the probabilistic ones, and names an edge
/// by the vertex that it leads to. This turns that into states and actions.
void restate_vertices(const fs::path& model, StateAnswers& states) {
  const std::vector<ggg::NumberedVertex> vertices = ggg::numbered_vertices(model);
  const auto is_probabilistic = [&](const auto& entry) {
    if (entry.state >= vertices.size())
      fail<InputError>("it names a vertex {}, but the file has {}", entry.state, vertices.size());
    return vertices[entry.state].state == none;
  };
  std::erase_if(states.values, is_probabilistic);
  std::erase_if(states.choices, is_probabilistic);
  for (StateAnswers::Value& entry : states.values) entry.state = vertices[entry.state].state;
  for (auto& [state, action] : states.choices) {
    const std::vector<std::uint32_t>& heads = vertices[state].heads;
    const auto head = std::ranges::find(heads, parse_index(action).value_or(none));
    action = head != heads.end() ? std::to_string(head - heads.begin())
                                 : fmt::format("to the vertex {}", action);
    state = vertices[state].state;
  }
}

void read_channels(const SolverDefinition& definition, const Words& words, Depth depth,
                   const fs::path& folder, Reply& reply) {
  StateAnswers& states = reply.states;
  for (const Channel& channel : channels) {
    const std::optional<StateOutput>& output = definition.*channel.output;
    if (!output || depth < channel.depth) continue;
    const std::size_t before = states.values.size() + states.choices.size();
    if (!mentions(words, channel.placeholder()) && !output->replaced_word.empty()) {
      states.absent.push_back(
          fmt::format("it is not asked for '{}' in this format, or under a filter", channel.name));
      continue;
    }
    if (!mentions(words, channel.placeholder())) {
      (states.*channel.add)(Source("<stdout>", reply.process.output), output->pattern);
    } else if (fs::is_regular_file(folder / channel.file_name())) {
      (states.*channel.add)(output_in(folder, channel.file_name()), output->pattern);
    }
    if (states.values.size() + states.choices.size() == before)
      states.absent.push_back(fmt::format("the pattern for '{}' finds nothing", channel.name));
  }
}

}  // namespace

bool mentions(const Words& words, std::string_view text) {
  return std::ranges::any_of(
      words, [&](const std::string& word) { return word.find(text) != std::string::npos; });
}

void read_outputs(const SolverDefinition& definition, const Words& words, const SolverInput& input,
                  Depth depth, const fs::path& folder, Reply& reply) {
  reply.interval = {find_bound(definition.lower_pattern, "lower", reply),
                    find_bound(definition.upper_pattern, "upper", reply)};
  if (depth == Depth::result && reply.value) return;

  read_channels(definition, words, depth, folder, reply);
  StateAnswers& states = reply.states;
  if (const Format* format = format_of_path(input.files.model);
      format != nullptr && format->numbers_vertices &&
      !(states.values.empty() && states.choices.empty()))
    restate_vertices(input.files.model, states);
  if (mentions(words, "{values}")) {
    states.add_table(required_output(folder, table_name, "{values}"), [&](const std::string& name) {
      return std::ranges::count(input.game.get().variable_names(), name) > 0;
    });
  }
  if (mentions(words, "{certificate}"))
    reply.certificate =
        parse_certificate(required_output(folder, certificate_name, "{certificate}"));
}

}  // namespace ssggen

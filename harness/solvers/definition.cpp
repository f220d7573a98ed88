#include "harness/solvers/definition.hpp"

#include <nlohmann/json.hpp>

#include "harness/running/result.hpp"
#include "support/fail.hpp"
#include "support/files/yaml.hpp"
#include "support/shell_words.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

namespace fs = std::filesystem;

Words words_of(const YamlNode& node) {
  Words words = node.kind == YamlNode::Kind::list ? node.texts() : split_command(node.text());
  if (words.empty()) node.fail("the command is empty");
  return words;
}

WordsByFormat words_by_format(const YamlNode& node) {
  WordsByFormat all;
  if (node.kind != YamlNode::Kind::map) {
    all.words[""] = words_of(node);
    return all;
  }
  for (const YamlNode& entry : node.entries()) {
    if (find_named(formats(), entry.name) == nullptr) entry.fail_unknown_key(names_of(formats()));
    all.words[entry.name] = words_of(entry);
  }
  return all;
}

StateOutput state_output(const YamlNode& node) {
  StateOutput output;
  for (const YamlNode& entry : node.entries()) {
    if (entry.name == "arguments") {
      output.arguments = words_by_format(entry);
    } else if (entry.name == "pattern") {
      check_pattern(output.pattern = entry.text());
    } else if (entry.name == "instead-of") {
      output.replaced_word = entry.text();
    } else {
      entry.fail_unknown_key({"arguments", "instead-of", "pattern"});
    }
  }
  if (output.pattern.empty()) node.fail(fmt::format("'{}' needs a 'pattern'", node.name));
  return output;
}

std::pair<std::string, std::string> metric_in(const YamlNode& entry) {
  const std::string& name = entry.name;
  if (name == "seconds" || name == "cpu_seconds" || name == "peak_megabytes")
    entry.fail(fmt::format("ssggen measures '{}' itself; give this metric another name", name));
  if (name.empty() || trim(name) != name || name.find_first_of("=,") != std::string::npos)
    entry.fail("the name of a metric cannot be empty, or hold '=' or ','");
  if (entry.text().empty()) entry.fail("a metric needs a pattern, as in 'Iterations: (\\d+)'");
  try {
    check_pattern(entry.text());
  } catch (const UsageError& error) {
    entry.fail(error.what());
  }
  return {name, entry.text()};
}

const Format* format_in(const YamlNode& entry) {
  const Format* format = find_named(formats(), entry.text());
  if (format == nullptr || !format->serves_solvers())
    entry.fail("the format must be " + formats_that(&Format::serves_solvers));
  return format;
}

YamlNode parse_definition(const Source& source) {
  try {
    return parse_yaml(source);
  } catch (const InputError& error) {
    if (source.text().find(": {here}") == std::string_view::npos) throw;
    fail<InputError>("{}; a command that starts with a brace needs quotes", error.what());
  }
}

void load(const Source& source, SolverDefinition& solver) {
  const YamlNode file = parse_definition(source);
  for (const YamlNode& entry : file.entries()) {
    if (entry.name == "name") {
      solver.name = entry.text();
    } else if (entry.name == "command") {
      solver.commands = words_by_format(entry);
    } else if (entry.name == "result") {
      solver.has_result_in_values = entry.text() == "values";
      solver.result_pattern = solver.has_result_in_values ? "" : entry.text();
    } else if (entry.name == "lower" || entry.name == "upper") {
      check_pattern((entry.name == "lower" ? solver.lower_pattern : solver.upper_pattern) =
                        entry.text());
    } else if (entry.name == "fuzz-format") {
      solver.fuzz_format = format_in(entry);
    } else if (entry.name == "players") {
      if (entry.text() != "1" && entry.text() != "2") entry.fail("a solver takes 1 or 2 players");
      solver.takes_games = entry.text() == "2";
    } else if (entry.name == "constants") {
      solver.constants = words_of(entry);
    } else if (entry.name == "values" || entry.name == "strategy") {
      (entry.name == "values" ? solver.values : solver.strategy) = state_output(entry);
    } else if (entry.name == "metrics") {
      for (const YamlNode& metric : entry.entries()) solver.metrics.push_back(metric_in(metric));
    } else if (entry.name == "version") {
      solver.version = words_of(entry);
    } else if (entry.name == "files") {
      for (const std::string& path : entry.texts())
        solver.files.push_back(with_replaced(path, "{here}", "."));
    } else if (entry.name == "format") {
      solver.format = format_in(entry);
    } else if (entry.name == "dialect") {
      if (std::ranges::count(dialect_names(), entry.text()) == 0)
        entry.fail("the dialect must be prism or storm; for npz, quantecon or sparse");
      solver.dialect = dialect_named(entry.text());
    } else {
      entry.fail_unknown_key({"name", "command", "constants", "result", "lower", "upper", "values",
                              "strategy", "metrics", "version", "files", "format", "dialect",
                              "players", "fuzz-format"});
    }
  }
  if (solver.commands.words.empty()) file.fail("a solver needs a 'command'");
}

bool names_the_game(const std::string& word) {
  return word.find("{model}") != std::string::npos || word.find("{stem}") != std::string::npos;
}

/// YAML takes JSON's strings and lists.
std::string yaml_value(const nlohmann::json& value) {
  return value.dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

std::string yaml_value(const WordsByFormat& all, std::string_view indent) {
  std::string text;
  for (const auto& [format, words] : all.words)
    text += (format.empty() ? " " : fmt::format("\n{}{}: ", indent, format)) + yaml_value(words);
  return text;
}

}  // namespace

Words split_command(std::string_view text) {
  auto words = shell_words(text);
  if (!words) fail<UsageError>("a quote is not closed in the command {}", quote(text));
  return std::move(*words);
}

const Words* WordsByFormat::find(const Format* format) const {
  auto found = words.find(format != nullptr ? format->name : "");
  if (found == words.end()) found = words.find("");
  return found != words.end() ? &found->second : nullptr;
}

SolverDefinition::SolverDefinition(const std::string& spec) : name(spec) {
  const std::string lower = lower_case(spec);
  const bool is_yaml = lower.ends_with(".yaml") || lower.ends_with(".yml");
  if (const EmbeddedFile* built_in = find_named(solver_files(), spec)) {
    is_built_in = true;
    load(Source(spec + ".yaml", std::string(built_in->text)), *this);
  } else if (std::error_code ignored;
             is_yaml && (fs::exists(spec, ignored) || spec.find(' ') == std::string::npos)) {
    name = fs::path(spec).stem();
    file = fs::absolute(spec);
    load(Source::read(spec), *this);
  } else if ((commands.words[""] = split_command(spec)).empty()) {
    fail<UsageError>("--solver is empty; give a command such as './mysolver {{model}}'");
  }
  for (auto& entry : commands.words) {
    if (std::ranges::none_of(entry.second, names_the_game)) entry.second.emplace_back("{model}");
  }
}

std::vector<Words*> SolverDefinition::word_lists() {
  std::vector<Words*> lists = {&constants, &version};
  for (auto& entry : commands.words) lists.push_back(&entry.second);
  for (std::optional<StateOutput>* output : {&values, &strategy}) {
    if (!*output) continue;
    for (auto& entry : (*output)->arguments.words) lists.push_back(&entry.second);
  }
  return lists;
}

std::string SolverDefinition::yaml() const {
  std::string text =
      fmt::format("name: {}\ncommand:{}\n", yaml_value(name), yaml_value(commands, "  "));
  if (format != nullptr) text += fmt::format("format: {}\n", format->name);
  if (dialect) text += fmt::format("dialect: {}\n", name_of(*dialect));
  if (!takes_games) text += "players: 1\n";
  if (fuzz_format != nullptr) text += fmt::format("fuzz-format: {}\n", fuzz_format->name);
  if (has_result_in_values) text += "result: values\n";
  for (const auto& [key, pattern] : {std::pair("result", &result_pattern),
                                     {"lower", &lower_pattern},
                                     {"upper", &upper_pattern}}) {
    if (!pattern->empty()) text += fmt::format("{}: {}\n", key, yaml_value(*pattern));
  }
  for (const auto& [key, words] :
       {std::pair("constants", &constants), {"version", &version}, {"files", &files}}) {
    if (!words->empty()) text += fmt::format("{}: {}\n", key, yaml_value(*words));
  }
  for (const auto& [key, output] : {std::pair("values", &values), {"strategy", &strategy}}) {
    if (!*output) continue;
    text += fmt::format("{}:\n  pattern: {}\n", key, yaml_value((*output)->pattern));
    if (!(*output)->replaced_word.empty())
      text += fmt::format("  instead-of: {}\n", yaml_value((*output)->replaced_word));
    if (!(*output)->arguments.words.empty())
      text += fmt::format("  arguments:{}\n", yaml_value((*output)->arguments, "    "));
  }
  if (!metrics.empty()) text += "metrics:\n";
  for (const auto& [metric, pattern] : metrics)
    text += fmt::format("  {}: {}\n", yaml_value(metric), yaml_value(pattern));
  return text;
}

}  // namespace ssggen

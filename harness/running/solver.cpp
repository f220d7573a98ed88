#include "harness/running/solver.hpp"

#include <cmath>

#include "formats/format_table.hpp"
#include "formats/model.hpp"
#include "formats/property_files.hpp"
#include "harness/running/result.hpp"
#include "support/fail.hpp"
#include "support/memory.hpp"
#include "support/scratch_folder.hpp"
#include "support/text.hpp"
#include "support/yaml.hpp"

namespace ssggen {
namespace {

namespace fs = std::filesystem;
using Words = std::vector<std::string>;

Words split_command(std::string_view text) {
  auto words = shell_words(text);
  if (!words) fail<UsageError>("a quote is not closed in the command {}", quote(text));
  return std::move(*words);
}

Words words_of(const YamlNode& node) {
  Words words = node.kind == YamlNode::Kind::list ? node.texts() : split_command(node.text());
  if (words.empty()) node.fail("the command is empty");
  return words;
}

std::string fill_in(std::string_view word,
                    const std::map<std::string, std::string, std::less<>>& values) {
  std::string filled;
  while (!word.empty()) {
    const auto value =
        word[0] == '{' ? values.find(word.substr(0, word.find('}') + 1)) : values.end();
    filled += value != values.end() ? value->second : std::string(1, word[0]);
    word.remove_prefix(value != values.end() ? value->first.size() : 1);
  }
  return filled;
}

bool names_the_game(const std::string& word) {
  return word.find("{model}") != std::string::npos || word.find("{stem}") != std::string::npos;
}

}  // namespace

Judgement judge(ProcessResult process, std::optional<double> got, Answer answer,
                const Rules& rules) {
  using End = ProcessResult::End;
  const End end = process.end;
  const int code = process.code;
  const auto verdict = [&](const char* word, std::string detail,
                           std::optional<double> number = std::nullopt) {
    return Judgement{word, number, std::move(detail), std::move(process)};
  };
  if (end == End::timeout)
    return verdict("timeout", fmt::format("no answer within {} s", rules.limits.seconds));
  if (end == End::flood) return verdict("no-result", "it floods its output");
  if (end == End::out_of_memory)
    return verdict("crash", "it needs more than " +
                                bytes_text(static_cast<double>(rules.limits.memory_bytes)));
  if (end == End::too_many_processes) return verdict("crash", "it starts too many processes");
  if (end == End::signalled) return verdict("crash", fmt::format("signal {}", code));
  if (code != 0) return verdict("crash", fmt::format("exit status {}", code));
  if (!got) return verdict("no-result", "its output holds no result");
  if (!std::isfinite(*got)) return verdict("no-result", "its result is NaN or infinite");
  const double error = std::max(answer.lower - *got, *got - answer.upper);
  return error > rules.tolerance ? verdict("wrong", fmt::format("off by {:.3g}", error), got)
                                 : verdict("ok", "", got);
}

OutsideSolver::OutsideSolver(const std::string& spec, const std::string& result) : name_(spec) {
  const std::string lower = lower_case(spec);
  const bool is_yaml = lower.ends_with(".yaml") || lower.ends_with(".yml");
  if (const EmbeddedFile* file = find_named(solver_files(), spec)) {
    load(Source(spec + ".yaml", std::string(file->text)));
  } else if (std::error_code ignored;
             is_yaml && (fs::exists(spec, ignored) || spec.find(' ') == std::string::npos)) {
    name_ = fs::path(spec).stem();
    definition_ = spec;
    folder_ = fs::absolute(spec).parent_path();
    load(Source::read(spec));
  } else if ((commands_[""] = split_command(spec)).empty()) {
    fail<UsageError>("--solver is empty; give a command such as './mysolver {{model}}'");
  }
  for (auto& [format, words] : commands_) {
    if (std::none_of(words.begin(), words.end(), names_the_game)) words.emplace_back("{model}");
  }
  if (!result.empty()) pattern_ = result;
  check_pattern(pattern_);
}

void OutsideSolver::load(const Source& source) {
  const YamlNode file = parse_yaml(source);
  for (const YamlNode& entry : file.entries()) {
    if (entry.name == "name") {
      name_ = entry.text();
    } else if (entry.name == "result") {
      pattern_ = entry.text();
    } else if (entry.name == "constants") {
      constants_words_ = words_of(entry);
    } else if (entry.name != "command") {
      entry.fail_unknown_key({"name", "command", "constants", "result"});
    } else if (entry.kind != YamlNode::Kind::map) {
      commands_[""] = words_of(entry);
    } else {
      for (const YamlNode& command : entry.entries()) {
        if (find_named(formats(), command.name) == nullptr)
          command.fail_unknown_key(names_of(formats()));
        commands_[command.name] = words_of(command);
      }
    }
  }
  if (commands_.empty()) file.fail("a solver needs a 'command'");
}

std::vector<fs::path> OutsideSolver::files() const {
  std::vector<fs::path> paths = {definition_};
  for (const auto& [format, words] : commands_) {
    for (const std::string& word : words) paths.emplace_back(fill_in(word, {{"{here}", folder_}}));
  }
  return paths;
}

std::string OutsideSolver::identity() const {
  std::string text = pattern_ + "\n" + join(constants_words_, "\n") + "\n" + folder_.native();
  for (const auto& [format, words] : commands_)
    text += fmt::format("\n{}\n{}", format, join(words, "\n"));
  return text;
}

Words OutsideSolver::command_for(const ListedGame& game, const fs::path& props) const {
  const Format* format = format_of_path(game.path);
  auto command = commands_.find(format != nullptr ? std::string(format->name) : "");
  if (command == commands_.end()) command = commands_.find("");
  if (command == commands_.end())
    fail<UsageError>("the solver {} has no command for the format of {}", quote(name_),
                     quote(game.path.native()));
  Words words = command->second;
  if (!game.options.constants.empty())
    words.insert(words.end(), constants_words_.begin(), constants_words_.end());
  const std::string stem = without_extensions(game.path);
  const std::string labels = file_beside(game.path, ".lab");
  const std::map<std::string, std::string, std::less<>> values = {
      {"{model}", game.path},
      {"{props}", props},
      {"{stem}", stem},
      {"{labels}", labels.empty() ? stem + ".lab" : labels},
      {"{property}", game.options.property},
      {"{constants}", game.options.constants},
      {"{here}", folder_}};
  for (std::string& word : words) word = fill_in(word, values);
  return words;
}

Judgement OutsideSolver::run(const ListedGame& game, Answer answer, const Rules& rules) const {
  // In full, so that no name can pass for an option.
  ListedGame located = game;
  located.path = fs::absolute(game.path);
  fs::path props =
      game.options.props.empty() ? props_beside(located.path) : fs::absolute(game.options.props);
  std::optional<ScratchFolder> scratch;
  if (is_property_text(game.options.property) &&
      (props.empty() || !asks_only(props, game.options.property))) {
    const fs::path definitions = game.options.props.empty() ? own_props(located.path) : props;
    props = scratch.emplace().path() / "game.props";
    write_file(props, props_text_for(definitions, game.options.property));
  }
  ProcessResult process = run_process(command_for(located, props), rules.limits);
  if (process.end != ProcessResult::End::exited)
    return judge(std::move(process), std::nullopt, answer, rules);
  std::optional<double> got = find_result(process.output, pattern_);
  if (!got && !pattern_.empty()) got = find_result(process.errors, pattern_);
  return judge(std::move(process), got, answer, rules);
}

}  // namespace ssggen

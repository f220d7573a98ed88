#include "cli/command_line.hpp"

#include <CLI/CLI.hpp>

#include <algorithm>

#include "cli/manual.hpp"
#include "ssggen/version.hpp"
#include "support/fail.hpp"
#include "support/numbers.hpp"
#include "support/text.hpp"

namespace ssggen::cli {
namespace {

std::string overview() {
  std::string text =
      "Generate, analyse and solve simple stochastic games.\n\n"
      "Usage: ssggen [COMMAND] [OPTIONS]   (without a command: generate)\n\nCommands:\n";
  for (const Command& command : commands()) {
    text += fmt::format("  {:<10}{}\n", command.name, command.summary);
  }
  return text +
         fmt::format("\nExample:\n  {}\n\n'ssggen COMMAND --help' lists a command's options.\n",
                     commands().front().example);
}

/// Removes the command's name from the words. Common options may stand before it.
const Command& take_command(std::vector<std::string>& words) {
  for (std::size_t index = 0; index < words.size(); ++index) {
    const std::string word = words[index];
    if (!word.starts_with('-')) {
      words.erase(words.begin() + static_cast<std::ptrdiff_t>(index));
      return named(commands(), word, "command");
    }
    const Option* common =
        word.starts_with("--") ? find_named(common_options(), word.substr(2)) : nullptr;
    if (common == nullptr) break;
    if (!common->placeholder.empty()) ++index;
  }
  return commands().front();
}

[[noreturn]] void fail_on_extra(const std::string& word, const Command& command,
                                const Options& options) {
  if (word.size() < 2 || !word.starts_with('-')) {
    fail<UsageError>("{} was not expected; see 'ssggen {} --help'", quote(word), command.name);
  }
  std::vector<std::string> known;
  for (const Option& option : options) known.push_back("--" + option.name);
  fail_unknown("option", word.substr(0, word.find('=')), known);
}

}  // namespace

Invocation parse_command_line(std::vector<std::string> words) {
  if (words.empty())
    fail<UsageError>("nothing to do; try '{}', or --help", commands().front().example);
  if (words[0] == "--version") return {nullptr, {}, fmt::format("ssggen {}\n", version())};
  if (words[0] == "--man") return {nullptr, {}, man_page()};
  if (words[0] == "--bash-completion") return {nullptr, {}, bash_completion()};
  if (words[0] == "help" && words.size() == 2) words = {words[1], "--help"};
  if (words[0] == "--help" || words[0] == "-h" || words[0] == "help")
    return {nullptr, {}, overview()};

  const Command& command = take_command(words);
  const Options options = command.options + common_options();
  Invocation invocation{&command, {}, {}};
  CLI::App app(command.summary + ".", "ssggen " + command.name);
  app.allow_extras();
  if (command.operands.most > 0) {
    app.add_option(command.operands.placeholder, invocation.arguments.operands,
                   command.operands.help)
        ->type_name("");
  }
  for (const Option& option : options) {
    const std::string names = (option.name == "output" ? "-o,--" : "--") + option.name;
    if (option.placeholder.empty()) {
      app.add_flag(names, option.help)->disable_flag_override();
      continue;
    }
    CLI::Option* added = app.add_option(names, option.help)->type_name(option.placeholder);
    if (option.placeholder.starts_with('['))
      added->type_size(0, 1)->option_text(option.placeholder);
    added->multi_option_policy(CLI::MultiOptionPolicy::TakeAll);
  }

  try {
    std::reverse(words.begin(), words.end());
    app.parse(words);
  } catch (const CLI::CallForHelp&) {
    // Newer versions of CLI11 would break the example's line if it were the footer.
    return {nullptr, {}, fmt::format("{}\n\nExample:\n  {}\n", trim(app.help()), command.example)};
  } catch (const CLI::ParseError& error) {
    fail<UsageError>("{}; see 'ssggen {} --help'", printable(error.what()), command.name);
  }
  for (const std::string& extra : app.remaining()) {
    if (extra != "--") fail_on_extra(extra, command, options);
  }
  const auto& operands = invocation.arguments.operands;
  if (operands.size() > command.operands.most) fail_on_extra(operands.back(), command, options);
  if (operands.size() < command.operands.least) {
    for (const Option& option : options) {
      const std::vector<std::string>& taken = app.get_option("--" + option.name)->results();
      if (option.placeholder.starts_with('[') && !taken.empty() && !parse_count(taken.back()) &&
          !taken.back().empty())
        fail<UsageError>("--{0} has taken {1} for its value; put {2} before --{0}", option.name,
                         quote(taken.back()), command.operands.placeholder);
    }
    fail<UsageError>("{} is missing, as in '{}'", command.operands.placeholder, command.example);
  }
  for (const Option& option : options) {
    const CLI::Option* parsed = app.get_option("--" + option.name);
    if (parsed->count() > 0) invocation.arguments.values[option.name] = parsed->results();
  }
  for (const CLI::Option* parsed : app.parse_order()) {
    if (!parsed->get_positional()) invocation.arguments.order.push_back(parsed->get_lnames().at(0));
  }
  return invocation;
}

}  // namespace ssggen::cli

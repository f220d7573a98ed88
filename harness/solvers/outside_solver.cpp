#include "harness/solvers/outside_solver.hpp"

#include <algorithm>
#include <cmath>
#include <set>

#include "harness/running/result.hpp"
#include "harness/solvers/named_files.hpp"
#include "harness/solvers/outputs.hpp"
#include "harness/solvers/shell_line.hpp"
#include "support/files/scratch_folder.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

namespace fs = std::filesystem;
using Fillings = std::map<std::string, std::string, std::less<>>;

const Words placeholders = {"model",     "props", "stem",   "labels",     "property",
                            "constants", "here",  "values", "certificate"};

std::string filled(std::string_view word, const Fillings& values) {
  std::string text;
  while (!word.empty()) {
    const auto value =
        word[0] == '{' ? values.find(word.substr(0, word.find('}') + 1)) : values.end();
    text += value != values.end() ? value->second : std::string(1, word[0]);
    word.remove_prefix(value != values.end() ? value->first.size() : 1);
  }
  return text;
}

/// The one that a command's words give away; else null.
const Format* format_implied_by(const Words& words) {
  if (mentions(words, "{labels}") || mentions(words, "{stem}.lab"))
    return find_named(formats(), "explicit");
  for (const Format& format : formats()) {
    if (format.serves_solvers() &&
        mentions(words, fmt::format("{{stem}}{}", format.extensions.front())))
      return &format;
  }
  return nullptr;
}

}  // namespace

OutsideSolver::OutsideSolver(const std::string& spec, const std::string& result,
                             const std::string& more)
    : definition_(spec) {
  if (!result.empty()) {
    definition_.result_pattern = result;
    definition_.has_result_in_values = false;
  }
  check_pattern(definition_.result_pattern);
  const Words added = split_command(more);
  for (auto& [format, words] : definition_.commands.words)
    words.insert(words.end(), added.begin(), added.end());
}

const Format* OutsideSolver::format_for(const Format* given) const {
  const auto& commands = definition_.commands.words;
  if (definition_.format != nullptr) return definition_.format;
  if (given != nullptr && commands.contains(given->name)) return given;
  if (const Words* words = definition_.commands.find(nullptr)) return format_implied_by(*words);
  for (const char* name : {"explicit", "umb", "prism", "drn", "jani", "ggg", "npz"}) {
    if (commands.contains(name)) return find_named(formats(), name);
  }
  return nullptr;
}

bool OutsideSolver::takes_labels() const {
  const Words* words = definition_.commands.find(find_named(formats(), "explicit"));
  return words != nullptr && mentions(*words, "{labels}");
}

Words OutsideSolver::words() const {
  Words all;
  SolverDefinition definition = definition_;
  for (const Words* list : definition.word_lists()) {
    for (const std::string& word : *list)
      all.push_back(filled(word, {{"{here}", definition_.file.parent_path()}}));
  }
  return all;
}

std::vector<fs::path> OutsideSolver::files() const {
  std::vector<fs::path> paths = files_named_in(words());
  paths.push_back(definition_.file);
  return paths;
}

Words OutsideSolver::command_for(const GameFiles& files) const {
  return fill_in(template_for(files, Depth::result), files, "");
}

NamedNumbers OutsideSolver::metrics_in(const ProcessResult& process) const {
  NamedNumbers numbers;
  for (const auto& [name, pattern] : definition_.metrics) {
    std::optional<double> number = find_score(process.output, pattern);
    if (!number) number = find_score(process.errors, pattern);
    if (number && std::isfinite(*number)) numbers.emplace_back(name, *number);
  }
  return numbers;
}

std::string OutsideSolver::version() const {
  if (definition_.version.empty()) return "";
  const ProcessResult process = run_process(fill_in(definition_.version, {}, ""), {.seconds = 20});
  if (process.end != ProcessResult::End::exited || process.code != 0) return "";
  const std::string_view printed = trim(process.output.empty() ? process.errors : process.output);
  return printable(trim(printed.substr(0, printed.find('\n'))).substr(0, 200));
}

std::vector<std::string> OutsideSolver::likely_mistakes() const {
  const Fillings synonyms = {{"tra", "model"},  {"game", "model"},    {"input", "model"},
                             {"lab", "labels"}, {"output", "values"}, {"strategy", "values"}};
  std::set<std::string> lines;
  for (const auto& [format, words] : definition_.commands.words) {
    // Not a shell's ${name}.
    for_each_match(
        join(words, " "), R"((?<!\$)\{(\w+)\})", [&](std::string_view, std::string_view name) {
          const auto synonym = synonyms.find(name);
          const std::string* meant =
              synonym != synonyms.end() ? &synonym->second : nearest_name(name, placeholders);
          if (meant != nullptr && *meant != name)
            lines.insert(fmt::format(
                "{{{}}} is no placeholder, and is passed on as it stands; did you mean {{{}}}?",
                name, *meant));
        });
    for (const std::string& word : words) {
      const bool sets_variable = &word == words.data() && word.find('=') < word.find('/');
      if (sets_variable || word == ">" || word == "<" || word == "|" || word == "&&" ||
          word == "2>&1")
        lines.insert(
            fmt::format("the command runs without a shell, so {} is a plain word; put it into a "
                        "script, or into sh -c '...'",
                        quote(word)));
    }
  }
  return {lines.begin(), lines.end()};
}

bool OutsideSolver::is_told_the_property() const {
  if (const Format* format = format_for(nullptr); format != nullptr && !format->needs_props())
    return true;
  return std::ranges::all_of(definition_.commands.words, [](const auto& entry) {
    return mentions(entry.second, "{props}") || mentions(entry.second, "{property}") ||
           mentions(entry.second, "{stem}");
  });
}

Words OutsideSolver::template_for(const GameFiles& files, Depth depth) const {
  const Format* format = format_of_path(files.model);
  const Words* command = definition_.commands.find(format);
  if (command == nullptr)
    fail<UsageError>("the solver {} has no command for the format of {}", quote(name()),
                     quote(files.model.native()));
  Words words = *command;
  if (!files.constants.empty())
    words.insert(words.end(), definition_.constants.begin(), definition_.constants.end());
  for (const Channel& channel : channels) {
    const std::optional<StateOutput>& output = definition_.*channel.output;
    const Words* arguments =
        output && depth >= channel.depth ? output->arguments.find(format) : nullptr;
    // Such arguments may wrap the property in a filter, and filters do not nest.
    if (arguments == nullptr ||
        (!output->replaced_word.empty() && files.property.starts_with("filter")))
      continue;
    const auto replaced = output->replaced_word.empty()
                              ? words.end()
                              : std::ranges::find(words, output->replaced_word);
    Words added = *arguments;
    for (std::string& word : added) word = filled(word, {{"{output}", channel.placeholder()}});
    words.insert(replaced == words.end() ? replaced : words.erase(replaced), added.begin(),
                 added.end());
  }
  return words;
}

Words OutsideSolver::fill_in(Words words, const GameFiles& files, const fs::path& outputs) const {
  const std::string stem = without_extensions(files.model);
  Fillings values = {{"{model}", files.model},
                     {"{props}", files.props},
                     {"{stem}", stem},
                     {"{labels}", files.labels.empty() ? stem + ".lab" : files.labels.native()},
                     {"{property}", files.property},
                     {"{constants}", files.constants},
                     {"{here}", definition_.file.parent_path()},
                     {"{values}", outputs / table_name},
                     {"{certificate}", outputs / certificate_name}};
  for (const Channel& channel : channels)
    values[channel.placeholder()] = outputs / channel.file_name();
  for (std::string& word : words) word = filled(word, values);
  return words;
}

void OutsideSolver::read_result(Reply& reply, bool is_threshold) const {
  const std::string& pattern = definition_.result_pattern;
  for (const std::string* text : {&reply.process.output, &reply.process.errors}) {
    if (is_threshold) reply.holds = find_truth_value(*text, pattern);
    if (!reply.holds) reply.value = find_number_(*text, pattern);
    if (reply.holds || reply.value || pattern.empty()) return;
  }
}

Reply OutsideSolver::answer(const SolverInput& input, Depth depth, const Limits& limits) const {
  const bool is_threshold = input.is_threshold;
  if (is_threshold) depth = Depth::result;
  if (definition_.has_result_in_values) depth = std::max(depth, Depth::values);
  const Words words = template_for(input.files, depth);
  std::optional<ScratchFolder> scratch;
  if (mentions(words, "{values}") || mentions(words, "{certificate}") || mentions(words, {"\0", 1}))
    scratch.emplace();
  const fs::path outputs = scratch ? scratch->path() : fs::path();

  // A solver that must print something for each state may print more. The limit is raised only if
  // the game has been read already.
  constexpr std::uint64_t bytes_per_state = 100;
  Limits allowed = limits;
  for (const Channel& channel : channels) {
    if (definition_.*channel.output && !mentions(words, channel.placeholder()) &&
        depth >= channel.depth && input.game.is_made())
      allowed.output_bytes += bytes_per_state * input.game.get().state_count();
  }

  Reply reply{run_process(fill_in(words, input.files, outputs), allowed)};
  if (reply.process.end != ProcessResult::End::exited) return reply;
  if (!definition_.has_result_in_values) read_result(reply, is_threshold);
  const bool has_result = reply.holds || reply.value;
  // A pattern that finds nothing is a mistake, which a value from elsewhere would hide.
  if (has_result ? is_threshold : !definition_.result_pattern.empty()) return reply;
  try {
    read_outputs(definition_, words, input, depth, outputs, reply);
  } catch (const InputError& error) {
    reply.states.defect = error.what();
  }
  return reply;
}

std::string OutsideSolver::command_line(const GameFiles& files, Depth depth,
                                        const ProcessResult& seen,
                                        const std::optional<Limits>& limits) const {
  const Words words = template_for(files, depth);
  const auto filled_for = [&](const Words& command, const fs::path& folder) {
    GameFiles moved = files;
    moved.model = folder / files.model.filename();
    moved.props = folder / files.props.filename();
    moved.labels.clear();
    return fill_in(command, moved, folder);
  };
  if (definition_.is_built_in) return shell_line(filled_for(words, ""));
  const Words direct = filled_for(with_absolute_paths(words), "");
  if (limits &&
      repeats_in(files.model.parent_path(), direct, seen, definition_.result_pattern, *limits))
    return shell_line(direct);
  return shell_line_run_from_here(filled_for(words, shells_folder));
}

}  // namespace ssggen

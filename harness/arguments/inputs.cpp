#include "harness/arguments/inputs.hpp"

#include "harness/arguments/model_options.hpp"
#include "harness/arguments/option_tables.hpp"
#include "sets/instances.hpp"
#include "support/fail.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

ReadOptions read_options_for(InputUse use, const Arguments& arguments, Frontend& frontend) {
  ReadOptions options = read_options_from(arguments);
  options.warn_of_rounding = use.is_exact;
  options.on_warning = [&frontend](const std::string& line) { frontend.warn(line); };
  return options;
}

/// Does nothing unless the instance's path stands for a game in memory.
void attach_given_game(const Arguments& arguments, ModelInstance& instance) {
  const auto found = arguments.games.find(instance.path);
  if (found == arguments.games.end()) return;
  const GivenGame& given = found->second;
  for (const char* option : {"property", "props", "const", "labels", "exact-guards"}) {
    if (arguments.has(option))
      fail<UsageError>("--{} is for a model's file, and {} has been read already", option,
                       quote(given.name));
  }
  instance.game = given.game;
  instance.name = given.name;
  instance.past_constants = given.constants;
  instance.set = "games";
}

}  // namespace

std::vector<ModelInstance> input_instances(const Arguments& arguments, Frontend& frontend,
                                           InputUse use) {
  std::vector<std::string> further = arguments.texts("property");
  ReadOptions options = read_options_for(use, arguments, frontend);
  if (!further.empty()) {
    options.property = further.front();
    further.erase(further.begin());
  }
  std::vector<ModelInstance> instances;
  // A run of operands with the same chosen name, or with none, is listed together.
  const auto set_of_operand = [&](const std::string& operand) {
    return arguments.set_names.contains(operand) ? arguments.set_names.at(operand) : "";
  };
  for (auto first = arguments.operands.begin(); first != arguments.operands.end();) {
    const std::string set = set_of_operand(*first);
    const auto last = std::find_if(first, arguments.operands.end(), [&](const auto& operand) {
      return set_of_operand(operand) != set;
    });
    for (ModelInstance& instance : list_games({first, last}, options, further)) {
      instance.merges_repeats = true;
      instance.takes_step_bounds = use.takes_step_bounds;
      attach_given_game(arguments, instance);
      if (!set.empty()) instance.set = set;
      instances.push_back(std::move(instance));
    }
    first = last;
  }
  return instances;
}

ModelInstance only_input(const Arguments& arguments, Frontend& frontend, InputUse use) {
  if (arguments.texts("property").size() > 1)
    frontend.warn("this command takes one property, so only the last --property counts");
  ModelInstance instance{.name = name_of_game(arguments.operands.at(0)),
                         .path = arguments.operands[0],
                         .options = read_options_for(use, arguments, frontend),
                         .takes_step_bounds = use.takes_step_bounds};
  instance.options.monitor = frontend.monitor();
  attach_given_game(arguments, instance);
  return instance;
}

std::vector<ModelInstance> model_of_option(const Arguments& arguments, const std::string& option,
                                           Frontend& frontend, InputUse use) {
  require_for_input_options(arguments, option);
  if (!arguments.has(option)) return {};
  Arguments as_operand = arguments;
  as_operand.values.erase("max-transitions");
  as_operand.operands = {arguments.required(option)};
  const std::filesystem::path path = as_operand.operands[0];
  if (std::error_code ignored; std::filesystem::is_directory(path, ignored) ||
                               lower_case(path.extension().native()) == ".csv")
    fail<UsageError>("--{} takes one model, and {} is a set", option, quote(path.native()));
  return {only_input(as_operand, frontend, use)};
}

Game read_only_game(const ModelInstance& instance, WithoutProperty treatment) {
  const std::vector<InstanceGame> read = read_instance(instance, treatment);
  if (read.size() > 1)
    fail<UsageError>("'all' stands for {} properties, and only one is taken here", read.size());
  return read.at(0).game;
}

bool has_input_options(const Arguments& arguments) {
  return std::ranges::any_of(input_options(),
                             [&](const Option& option) { return arguments.has(option.name); });
}

void require_for_input_options(const Arguments& arguments, const std::string& option) {
  for (const Option& other : input_options_beside_parameters()) {
    if (arguments.has(other.name) && !arguments.has(option))
      fail<UsageError>("--{} is for what --{} reads", other.name, option);
  }
}

}  // namespace ssggen

#include "cli/suite.hpp"

#include <algorithm>

#include "cli/left_out.hpp"
#include "cli/running.hpp"
#include "formats/format_table.hpp"
#include "ssggen/error.hpp"
#include "support/fail.hpp"
#include "support/files/csv.hpp"

namespace ssggen::cli {

namespace {

namespace fs = std::filesystem;

/// A corpus, also an unfinished one, or a list with the columns of its answers.
bool has_answers(const fs::path& input) {
  if (fs::is_directory(input))
    return fs::exists(input / identity_file) || has_answers(input / manifest_file);
  if (has_readable_format(input)) return false;
  try {
    const Source list = Source::read(input);
    return std::ranges::count(CsvReader(list, "model").columns(), "lower") > 0;
  } catch (const InputError&) {
    return false;
  }
}

}  // namespace

Suite suite_from(const Arguments& arguments, Console& console) {
  const Shard shard = shard_from(arguments);
  const auto keep_shard = [&](auto games) {
    std::size_t index = 0;
    std::erase_if(games, [&](const auto&) { return !shard.holds(index++); });
    return games;
  };
  const bool asks_anew = std::ranges::any_of(
      input_options(), [&](const Option& option) { return arguments.has(option.name); });
  if (arguments.operands.size() == 1 && !asks_anew && has_answers(arguments.operands[0]))
    return {keep_shard(read_manifest(arguments.operands[0])), Exit::done, true};

  const std::vector<ModelInstance> instance =
      keep_shard(listed_inputs(arguments, console, Claims::exact));
  // The limit is for the solver; the answers that judge it take as long as they need.
  console.set_timeout(std::nullopt);
  std::vector<std::vector<KnownGame>> proved(instance.size());
  const Batch batch =
      for_each_game(instance, console, [&](std::size_t index, const ModelInstance& game) {
        proved[index] = prove_games(game);
        return std::string();
      });
  summarise_left_out(instance, batch, console);
  Suite suite{.status = batch.status};
  for (auto& games : proved) std::ranges::move(games, std::back_inserter(suite.games));
  return suite;
}

void leave_out_unfit(Suite& suite, const Solver& solver, const InputConversion& conversion,
                     Console& console) {
  std::erase_if(suite.games, [&](const KnownGame& known) {
    const Format* needed = conversion.format != nullptr
                               ? conversion.format
                               : solver.format_for(format_of_path(known.game.path));
    const Format& format = needed != nullptr ? *needed : formats().front();
    if (model_type_in(format, conversion.model_type) == ModelType::smg) return false;
    try {
      written_as(read_game(known.game.path, known.game.options), format,
                 {.model_type = conversion.model_type});
      return false;
    } catch (const UsageError& error) {
      console.error(fmt::format("{}: {}", display_name(known.game.path), error.what()));
      suite.status = Exit::failure;
      return true;
    }
  });
}

}  // namespace ssggen::cli

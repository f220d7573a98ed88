#include "harness/commands/game_staging.hpp"

#include "formats/writing/conversion.hpp"
#include "harness/arguments/inputs.hpp"
#include "harness/judging/trial.hpp"
#include "support/files/unique_names.hpp"
#include "support/text.hpp"

namespace ssggen {

std::vector<GameFiles> stage_games(std::vector<ModelInstance>& instances,
                                   const Arguments& arguments, bool keeps_numbers,
                                   const Monitor& monitor) {
  const Format& format = named(formats(), keeps_numbers ? "explicit" : "prism", "format");
  std::vector<GameFiles> staged;
  for (ModelInstance& instance : instances) {
    if (!instance.game) continue;
    monitor.check();
    const Game game = read_only_game(instance);
    require_no_step_bound(game.objective(), "given to a solver");
    WriteOptions writing{.comments = arguments.games.at(instance.path).comments,
                         .monitor = monitor,
                         .names = keeps_numbers};
    if (writing.comments.empty()) writing.comments = conversion_comments(game, "for a solver");
    const GameFiles& files = staged.emplace_back(
        write_for_a_solver(game, format, writing, name_for_a_file(instance.name)));
    instance.game.reset();
    instance.is_temporary = true;
    instance.path = files.model;
    instance.shared_folder_props.reset();
    instance.options.format.clear();
    instance.options.max_states = largest_game_size;
  }
  return staged;
}

}  // namespace ssggen

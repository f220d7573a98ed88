// What the commands that read games share.
#pragma once

#include <functional>

#include "cli/batch.hpp"
#include "formats/game_list.hpp"

namespace ssggen::cli {

const Options& input_options();
Operands one_input();
Operands several_inputs();

/// Warnings go to the console. The monitor is left for each game to set.
ReadOptions read_options(const Arguments& arguments, Console& console);

/// Reads the command's one input.
Game read_input(const Arguments& arguments, Console& console, const Monitor& monitor);

/// Throws UsageError if the file that this option names for output is one of the inputs.
void refuse_to_replace_input(const Arguments& arguments, const std::string& option);

/// for_each_job for games, each with a monitor of its own in its options.
Batch for_each_game(const std::vector<ListedGame>& games, Console& console,
                    const std::function<std::string(std::size_t index, const ListedGame&)>& work);

}  // namespace ssggen::cli

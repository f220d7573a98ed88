// What the commands that write games share.
#pragma once

#include "cli/command.hpp"
#include "ssggen/formats.hpp"

namespace ssggen::cli {

inline const Option model_type_option = {
    "model-type", "T", "smg, or mdp or dtmc for a game in which one player or none has a choice"};
const Options& output_options();

/// Throws UsageError if an option does not suit the format.
WriteOptions write_options(const Arguments& arguments, std::string_view format);

/// For the command that a file's comment gives. Empty unless a type was asked for.
std::string model_type_words(const WriteOptions& options);

/// A `.sta` or rewards that were not written with a new `.tra` may be another game's.
void warn_of_old_side_files(const std::vector<std::filesystem::path>& written,
                            const WriteOptions& options, Console& console);

/// One path a line; nothing for standard output, which holds the model.
std::string listing_of(const std::vector<std::filesystem::path>& paths);

}  // namespace ssggen::cli

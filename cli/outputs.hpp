// What the commands that write games share.
#pragma once

#include "cli/command.hpp"
#include "ssggen/formats.hpp"

namespace ssggen::cli {

inline const Option model_type_option = {
    "model-type", "T", "smg, or mdp or dtmc for a game in which one player or none has a choice"};
inline const Option dialect_option = {"dialect", "D",
                                      "prism or storm: whose reader the files are for, where the "
                                      "two differ; for npz, quantecon or sparse"};

const Options& output_options();

/// Throws UsageError if an option does not suit the format.
WriteOptions write_options(const Arguments& arguments, std::string_view format);

/// One path a line; nothing for standard output, which holds the model.
std::string listing_of(const std::vector<std::filesystem::path>& paths);

}  // namespace ssggen::cli

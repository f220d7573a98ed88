#pragma once

#include "ssggen/formats.hpp"

namespace ssggen {

struct Inspection {
  std::uint32_t states;
  std::uint32_t actions;
  std::uint32_t transitions;
  std::vector<std::string> findings;
};

/// Reads a model, and its properties if it has any, and lists what had to be put right.
Inspection inspect_model(const std::filesystem::path& path,
                         const std::vector<std::string>& properties, const ReadOptions& options);

/// What read_game would ask, without reading the model. Empty if that depends on its labels.
std::string property_text(const std::filesystem::path& path, std::string_view property,
                          const ReadOptions& options);

/// read_game for a file's unpacked bytes. `path` names them, and tells where their companions are.
Game read_game_from(std::string bytes, const std::filesystem::path& path,
                    const ReadOptions& options);

}  // namespace ssggen

// How the vertices of a Game Graph Gym file stand to the states of its game.
#pragma once

#include <filesystem>

#include "formats/ggg/dot_graph.hpp"

namespace ssggen::ggg {

/// The label of the sink that the reader adds for edges whose discounts differ.
constexpr std::string_view stop_label = "discount_stop";

/// Nothing for a vertex of chance. Throws InputError.
std::optional<Player> owner_of(const DotGraph::Vertex& vertex, const Source& source);

struct NumberedVertex {
  /// `none` for a vertex of chance.
  State state;
  /// The number of each action's vertex.
  std::vector<std::uint32_t> heads;
};

/// In the order in which Game Graph Gym numbers them, which is that of their ids as text.
std::vector<NumberedVertex> numbered_vertices(const std::filesystem::path& path);

}  // namespace ssggen::ggg

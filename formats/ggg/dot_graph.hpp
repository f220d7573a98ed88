// A directed graph in Graphviz's DOT language, with its attributes as text.
#pragma once

#include <vector>

#include "core/graph.hpp"
#include "ssggen/monitor.hpp"
#include "support/files/source.hpp"

namespace ssggen::ggg {

/// All views are into the source, without their quotes.
struct Attributes {
  /// The last of that name; nothing if there is none.
  std::optional<std::string_view> find(std::string_view name) const;

  std::vector<std::pair<std::string_view, std::string_view>> entries;
};

struct DotGraph {
  struct Edge {
    std::uint32_t head;
    /// Of its arrow.
    std::size_t offset;
    Attributes attributes;
  };
  struct Vertex {
    /// Where it is first named.
    std::string_view id;
    Attributes attributes;
    std::vector<Edge> edges;
  };

  /// In the order in which they are first named.
  std::vector<Vertex> vertices;
};

/// Throws InputError.
DotGraph parse_dot(const Source& source, const Monitor& monitor = {});

/// True if the text has an attribute `player`, as no mere drawing does.
bool names_players(std::string_view text);

}  // namespace ssggen::ggg

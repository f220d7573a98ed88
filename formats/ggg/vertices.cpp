#include "formats/ggg/vertices.hpp"

#include <numeric>

#include "support/text.hpp"

namespace ssggen::ggg {

std::optional<Player> owner_of(const DotGraph::Vertex& vertex, const Source& source) {
  const std::string_view player = vertex.attributes.find("player").value_or("-1");
  if (player == "-1") return std::nullopt;
  if (player != "0" && player != "1")
    source.fail_at(source.offset_of(player), "a player is 0, 1, or -1 for chance, and not {}",
                   quote(player));
  return player == "0" ? Player::maximizer : Player::minimizer;
}

std::vector<NumberedVertex> numbered_vertices(const std::filesystem::path& path) {
  const Source source = Source::read(path);
  const std::vector<DotGraph::Vertex> vertices = parse_dot(source).vertices;
  std::vector<std::uint32_t> order(vertices.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::sort(order, {}, [&](std::uint32_t index) { return vertices[index].id; });
  std::vector<std::uint32_t> numbers(vertices.size());
  for (const std::uint32_t number : IndexRange{0, size32(order)}) numbers[order[number]] = number;

  std::vector<NumberedVertex> numbered(vertices.size());
  State states = 0;
  for (std::size_t index = 0; index < vertices.size(); ++index) {
    NumberedVertex& vertex = numbered[numbers[index]];
    vertex.state = owner_of(vertices[index], source) ? states++ : none;
    for (const DotGraph::Edge& edge : vertices[index].edges)
      vertex.heads.push_back(numbers[edge.head]);
  }
  return numbered;
}

}  // namespace ssggen::ggg

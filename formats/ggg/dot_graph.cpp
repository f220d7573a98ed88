// Boost.Graph and Graphviz have parsers too. But the first forgets which vertex came first, the
// second is not safe in threads, and neither tells where an attribute stands.
#include "formats/ggg/dot_graph.hpp"

#include <algorithm>
#include <unordered_map>

#include "support/text.hpp"

namespace ssggen::ggg {
namespace {

bool is_in_word(char letter) {
  return is_letter(letter) || is_digit(letter) || letter == '_' || letter == '.' ||
         (letter & 0x80) != 0;
}

class DotParser {
 public:
  DotParser(const Source& source, const Monitor& monitor)
      : source_(source), text_(source.text()), monitor_(monitor) {}

  DotGraph parse() && {
    is_strict_ = accept_keyword("strict");
    if (!accept_keyword("digraph")) fail_expecting("'digraph'");
    if (!accept("{")) {
      id("the graph's name");
      expect("{");
    }
    scopes_.emplace_back();
    for (std::uint64_t count = 0; !scopes_.empty(); ++count) {
      statement();
      monitor_.tick("parsing", count, 0);
    }
    if (offset() < text_.size()) fail_expecting("the end of the file");
    return std::move(graph_);
  }

 private:
  using Vertices = std::vector<std::uint32_t>;

  /// The defaults within one pair of braces, and the vertices that are named there.
  struct Scope {
    Attributes of_vertices;
    Attributes of_edges;
    Vertices members;
  };

  void skip_to_behind(std::string_view end) {
    const std::size_t found = text_.find(end, at_ + 1);
    if (found == std::string_view::npos && end != "\n")
      source_.fail_at(at_, "this comment is not closed");
    at_ = std::min(found, text_.size() - end.size()) + end.size();
  }

  /// Of the next token.
  std::size_t offset() {
    for (;;) {
      while (at_ < text_.size() && is_space(text_[at_])) ++at_;
      const std::string_view rest = text_.substr(at_);
      if (!rest.starts_with("//") && !rest.starts_with('#') && !rest.starts_with("/*")) return at_;
      skip_to_behind(rest.starts_with("/*") ? "*/" : "\n");
    }
  }

  bool accept(std::string_view symbol) {
    if (!text_.substr(offset()).starts_with(symbol)) return false;
    at_ += symbol.size();
    return true;
  }
  void expect(std::string_view symbol) {
    if (!accept(symbol)) fail_expecting(quote(symbol));
  }

  /// A name or a number; empty if there is none.
  std::string_view next_word() {
    const std::size_t start = offset();
    const char* const first = text_.data() + start;
    const char* end = first + (*first == '-' && is_in_word(first[1]) ? 1 : 0);
    const bool is_number = is_digit(*end) || *end == '.';
    while (is_in_word(*end) || (is_number && (*end == '-' || *end == '+') &&
                                (end[-1] == 'e' || end[-1] == 'E') && is_digit(end[1])))
      ++end;
    return {first, end};
  }

  bool accept_keyword(std::string_view keyword) {
    const std::string_view word = next_word();
    if (word.size() != keyword.size() || lower_case(word) != keyword) return false;
    at_ += word.size();
    return true;
  }

  std::string_view id(std::string_view meaning) {
    const std::size_t start = offset();
    const bool is_html = accept("<");
    if (!is_html && !accept("\"")) {
      const std::string_view word = next_word();
      if (word.empty()) fail_expecting(meaning);
      at_ += word.size();
      return word;
    }
    for (int depth = 1; depth > 0; ++at_) {
      if (at_ >= text_.size()) source_.fail_at(start, "this text is not closed");
      if (!is_html && text_[at_] == '\\') {
        ++at_;
      } else if (is_html && text_[at_] == '<') {
        ++depth;
      } else if (text_[at_] == (is_html ? '>' : '"')) {
        --depth;
      }
    }
    return text_.substr(start + 1, at_ - start - 2);
  }

  void add_attributes(Attributes& attributes) {
    while (accept("[")) {
      while (!accept("]")) {
        const std::string_view name = id("an attribute or ']'");
        expect("=");
        attributes.entries.emplace_back(name, id("a value"));
        if (!accept(",")) accept(";");
      }
    }
  }

  std::uint32_t vertex_named(std::string_view name) {
    while (accept(":")) id("a port");
    const auto [entry, is_new] = numbers_.try_emplace(name, size32(graph_.vertices));
    if (is_new) graph_.vertices.push_back({name, scopes_.back().of_vertices});
    if (scopes_.size() > 1) scopes_.back().members.push_back(entry->second);
    return entry->second;
  }

  /// `a`, or `a, b`.
  Vertices vertices_from(std::string_view first) {
    Vertices vertices = {vertex_named(first)};
    while (accept(",")) vertices.push_back(vertex_named(id("a vertex")));
    return vertices;
  }

  /// The same, or `{ a b }`.
  Vertices heads() {
    if (!accept("{")) return vertices_from(id("a vertex"));
    Vertices vertices;
    while (!accept("}")) {
      vertices.push_back(vertex_named(id("a vertex or '}'")));
      if (!accept(",")) accept(";");
    }
    return vertices;
  }

  void add_edge(std::uint32_t tail, const DotGraph::Edge& edge, const Attributes& own) {
    std::vector<DotGraph::Edge>& edges = graph_.vertices[tail].edges;
    auto same =
        is_strict_ ? std::ranges::find(edges, edge.head, &DotGraph::Edge::head) : edges.end();
    if (same == edges.end())
      same = edges.insert(same, {edge.head, edge.offset, scopes_.back().of_edges});
    auto& entries = same->attributes.entries;
    entries.insert(entries.end(), own.entries.begin(), own.entries.end());
  }

  /// The rest of a statement that starts with these.
  void attributes_or_edges(Vertices tails) {
    std::vector<std::pair<std::uint32_t, DotGraph::Edge>> chain;
    bool has_arrow = false;
    for (std::size_t arrow = offset(); accept("->"); arrow = offset()) {
      has_arrow = true;
      Vertices next = heads();
      for (const std::uint32_t tail : tails) {
        for (const std::uint32_t head : next) chain.push_back({tail, {head, arrow}});
      }
      tails = std::move(next);
    }
    Attributes own;
    add_attributes(own);
    for (const auto& [tail, edge] : chain) add_edge(tail, edge, own);
    for (const std::uint32_t vertex : has_arrow ? Vertices() : tails) {
      auto& entries = graph_.vertices[vertex].attributes.entries;
      entries.insert(entries.end(), own.entries.begin(), own.entries.end());
    }
  }

  void close_scope() {
    Vertices members = std::move(scopes_.back().members);
    scopes_.pop_back();
    if (scopes_.empty()) return;
    std::ranges::sort(members);
    members.erase(std::unique(members.begin(), members.end()), members.end());
    Vertices& outer = scopes_.back().members;
    outer.insert(outer.end(), members.begin(), members.end());
    attributes_or_edges(std::move(members));
  }

  void statement() {
    if (accept(";")) return;
    if (accept("}")) return close_scope();
    if (accept_keyword("node")) return add_attributes(scopes_.back().of_vertices);
    if (accept_keyword("edge")) return add_attributes(scopes_.back().of_edges);
    if (Attributes ignored; accept_keyword("graph")) return add_attributes(ignored);
    if (accept_keyword("subgraph") && !text_.substr(offset()).starts_with('{'))
      id("the subgraph's name");
    if (accept("{"))
      return scopes_.push_back({scopes_.back().of_vertices, scopes_.back().of_edges});
    const std::string_view name = id("a vertex or '}'");
    accept("=") ? void(id("a value")) : attributes_or_edges(vertices_from(name));
  }

  [[noreturn]] void fail_expecting(std::string_view meaning) {
    source_.fail_expecting(offset(), meaning);
  }

  const Source& source_;
  std::string_view text_;
  const Monitor& monitor_;
  std::size_t at_ = 0;
  /// Then an edge that is named again is the same edge.
  bool is_strict_ = false;
  DotGraph graph_;
  std::unordered_map<std::string_view, std::uint32_t> numbers_;
  std::vector<Scope> scopes_;
};

}  // namespace

std::optional<std::string_view> Attributes::find(std::string_view name) const {
  for (auto entry = entries.rbegin(); entry != entries.rend(); ++entry) {
    if (entry->first == name) return entry->second;
  }
  return std::nullopt;
}

DotGraph parse_dot(const Source& source, const Monitor& monitor) {
  return DotParser(source, monitor).parse();
}

bool names_players(std::string_view text) {
  constexpr std::string_view word = "player";
  for (std::size_t at = text.find(word); at != std::string_view::npos;
       at = text.find(word, at + 1)) {
    const std::size_t sign = text.find_first_not_of("\" \t", at + word.size());
    if (sign != std::string_view::npos && text[sign] == '=') return true;
  }
  return false;
}

}  // namespace ssggen::ggg

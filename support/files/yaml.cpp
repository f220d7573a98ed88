#include "support/files/yaml.hpp"

#include <yaml-cpp/yaml.h>

#include <algorithm>

#include "support/text.hpp"

namespace ssggen {
namespace {

std::string place_of(const Source& source, const YAML::Mark& mark) {
  return fmt::format("{}:{}:{}", source.name(), std::max(mark.line, 0) + 1,
                     std::max(mark.column, 0) + 1);
}

/// The depth and the budget stop aliases that refer to themselves or multiply.
YamlNode convert(const Source& source, const YAML::Node& node, int depth, std::size_t& budget) {
  constexpr int deepest = 16;
  YamlNode result;
  result.place = place_of(source, node.Mark());
  if (depth > deepest || budget-- == 0) result.fail("too deeply nested or too large");
  if (node.IsScalar()) result.scalar = node.Scalar();
  if (node.IsSequence()) {
    result.kind = YamlNode::Kind::list;
    for (const auto& item : node)
      result.children.push_back(convert(source, item, depth + 1, budget));
  }
  if (node.IsMap()) {
    result.kind = YamlNode::Kind::map;
    for (const auto& pair : node) {
      YamlNode entry = convert(source, pair.second, depth + 1, budget);
      entry.name = pair.first.Scalar();
      entry.place = place_of(source, pair.first.Mark());
      if (find_named(result.children, entry.name) != nullptr) {
        entry.fail(fmt::format("{} is given twice; keep one", quote(entry.name)));
      }
      result.children.push_back(std::move(entry));
    }
  }
  return result;
}

/// YAML forbids tabs as indentation, but editors put them in.
std::string without_leading_tabs(std::string_view text) {
  std::string result;
  bool in_indentation = true;
  for (const char letter : text) {
    in_indentation = letter == '\n' || (in_indentation && is_space(letter));
    result += in_indentation && letter == '\t' ? "    " : std::string(1, letter);
  }
  return result;
}

}  // namespace

const std::string& YamlNode::text() const {
  if (kind != Kind::scalar) fail(fmt::format("{} takes one value", quote(name)));
  return scalar;
}

const std::vector<YamlNode>& YamlNode::entries() const {
  if (kind != Kind::map) fail("expected lines of the form 'key: value'");
  return children;
}

std::vector<std::string> YamlNode::texts() const {
  if (kind != Kind::list) return {text()};
  std::vector<std::string> result;
  for (const YamlNode& item : children) {
    if (item.kind != Kind::scalar) item.fail(fmt::format("{} takes a flat list", quote(name)));
    result.push_back(item.scalar);
  }
  return result;
}

void YamlNode::fail(const std::string& message) const { throw InputError(place + ": " + message); }

void YamlNode::fail_unknown_key(const std::vector<std::string>& known) const {
  fail(fmt::format("unknown key {}; {}", quote(name), suggestion(name, known)));
}

YamlNode parse_yaml(const Source& source) {
  try {
    std::size_t budget = 100'000;
    return convert(source, YAML::Load(without_leading_tabs(valid_utf8(source.text()))), 0, budget);
  } catch (const YAML::Exception& error) {
    throw InputError(
        fmt::format("{}: not valid YAML: {}", place_of(source, error.mark), printable(error.msg)));
  }
}

}  // namespace ssggen

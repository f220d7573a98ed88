// YAML as plain text values that know their place in the file.
#pragma once

#include <string>
#include <vector>

#include "support/files/source.hpp"

namespace ssggen {

struct YamlNode {
  enum class Kind { scalar, list, map };

  Kind kind = Kind::scalar;
  /// The key, for an entry of a map.
  std::string name;
  std::string scalar;
  std::vector<YamlNode> children;
  /// `file:line:column`.
  std::string place;

  /// The scalar; throws InputError for anything else.
  const std::string& text() const;
  /// The entries; throws InputError unless this is a map.
  const std::vector<YamlNode>& entries() const;
  /// The scalars of a list, or the one scalar.
  std::vector<std::string> texts() const;

  [[noreturn]] void fail(const std::string& message) const;
  [[noreturn]] void fail_unknown_key(const std::vector<std::string>& known) const;
};

/// Throws InputError for bad syntax and for a key given twice.
YamlNode parse_yaml(const Source& source);

}  // namespace ssggen

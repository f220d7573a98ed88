// The features that a user asks for, such as `unknown_pct=30,scc_depth=50`.
#pragma once

#include <optional>
#include <string>

#include "generator/tailoring/laws.hpp"
#include "support/numbers.hpp"

namespace ssggen::tailoring {

struct Wish {
  const Askable* feature;
  Rational value;

  /// Rounds what has more digits than the feature needs.
  static Wish near(std::string_view name, double value);
  std::string text() const;
};

/// In the order of `analyze`, with each feature once.
class Request {
 public:
  Request() = default;
  /// Throws UsageError for an unknown feature, or a value that it cannot have.
  explicit Request(std::string_view text);

  const std::vector<Wish>& wishes() const { return wishes_; }
  const Wish* find(std::string_view name) const;
  std::string text() const;

  /// These replace the same feature, however it was said.
  void add(const Wish& wish);
  void add(const Request& other);
  void remove(std::string_view name);

 private:
  void insert(const Wish& wish);

  std::vector<Wish> wishes_;
};

}  // namespace ssggen::tailoring

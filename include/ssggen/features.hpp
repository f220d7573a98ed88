// The structure of a game. docs/features.md defines each key.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "ssggen/game.hpp"
#include "ssggen/monitor.hpp"

namespace ssggen {

class Features {
 public:
  /// The keys of `ssggen analyze`, in its order.
  static std::vector<std::string> keys();

  /// Throws UsageError for an unknown key.
  double operator[](std::string_view key) const;

  /// True if the graph alone shows that the initial state has value 0, 1 or infinity.
  bool is_decided() const { return is_decided_; }

 private:
  friend Features analyze(const Game& game, const Monitor& monitor);

  std::vector<double> values_;
  bool is_decided_ = false;
};

Features analyze(const Game& game, const Monitor& monitor = {});

}  // namespace ssggen

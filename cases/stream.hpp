#pragma once

#include "cases/swarm.hpp"

namespace ssggen::cases {

/// Names of shapes and disguises, or of the groups `shapes`, `slow`, `large`, `huge` and
/// `disguises`.
struct Selection {
  /// An optional disguise that is named here is drawn like the others. Any other name is in every
  /// run.
  std::vector<std::string> with;
  std::vector<std::string> without;
  /// If there are any, no others are drawn. Those that later releases add then change no run.
  std::vector<std::string> only;
};

/// The endless sequence of a seed's runs, the small ones first.
class Stream {
 public:
  /// Throws UsageError for an unknown name, and if `with` asks for what cannot be had in the type,
  /// or in the format if there is one.
  Stream(std::uint64_t seed, const Selection& selection, ModelType type, const Format* format);

  /// Runs count from 1.
  Swarm operator[](std::uint64_t run) const;

 private:
  template <class Row>
  struct Offer {
    const Row* row;
    bool is_forced;
  };

  void add_shapes(std::uint64_t run, Swarm& swarm) const;
  bool is_due(const Shape& large, std::uint64_t run) const;

  std::uint64_t seed_;
  std::vector<Offer<Shape>> shapes_;
  std::vector<Offer<Disguise>> disguises_;
};

}  // namespace ssggen::cases

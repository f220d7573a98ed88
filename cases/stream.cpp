#include "cases/stream.hpp"

#include "support/fail.hpp"
#include "support/hash.hpp"
#include "support/text.hpp"

namespace ssggen::cases {
namespace {

using Names = std::vector<std::string>;
using Cost = Shape::Cost;

/// Up to here, a run has one small shape.
constexpr std::uint64_t last_early_run = 16;

bool has(const Names& names, std::string_view name) { return std::ranges::count(names, name) > 0; }

bool is_among(const Names& names, const Shape& shape) {
  return has(names, shape.name) || has(names, "shapes") ||
         (has(names, "slow") && shape.cost == Cost::slow) ||
         (has(names, "large") && !shape.is_small()) ||
         (has(names, "huge") && shape.cost == Cost::huge);
}

bool is_among(const Names& names, const Disguise& disguise) {
  return has(names, disguise.name) || has(names, "disguises");
}

bool is_optional(const Shape&) { return false; }
bool is_optional(const Disguise& disguise) { return disguise.is_optional; }

void check_names(const Selection& selection) {
  Names known = names_of(shapes());
  for (std::string& name : names_of(disguises())) known.push_back(std::move(name));
  for (const Names* names : {&selection.with, &selection.only, &selection.without}) {
    // A group can only be switched off.
    if (names == &selection.without)
      known.insert(known.end(), {"shapes", "slow", "large", "huge", "disguises"});
    for (const std::string& name : *names) {
      if (has(known, name)) continue;
      const std::string* nearest = nearest_name(name, known);
      fail<UsageError>("unknown shape or disguise {}; {}'ssggen fuzz --list' names them all",
                       quote(name),
                       nearest != nullptr ? fmt::format("did you mean {}? ", quote(*nearest)) : "");
    }
  }
  for (const std::string& name : selection.with) {
    if (has(selection.without, name))
      fail<UsageError>("{} is switched both on and off", quote(name));
  }
}

}  // namespace

Stream::Stream(std::uint64_t seed, const Selection& selection, ModelType type, const Format* format)
    : seed_(seed) {
  check_names(selection);
  const auto offer = [&](const auto& table, auto& offers) {
    for (const auto& row : table) {
      const bool is_asked = has(selection.with, row.name);
      const bool suits_format = format == nullptr || row.suits(*format);
      if (is_asked && !suits_format)
        fail<UsageError>("the format {} cannot show {}; explicit can", format->name, row.name);
      if (is_asked && !row.suits(type))
        fail<UsageError>("the model type {} has no room for {}", name_of(type), row.name);
      const bool is_drawn =
          selection.only.empty() ? !is_optional(row) : has(selection.only, row.name);
      if (is_asked ||
          (is_drawn && suits_format && row.suits(type) && !is_among(selection.without, row)))
        offers.push_back({&row, is_asked && !is_optional(row)});
    }
  };
  offer(shapes(), shapes_);
  offer(disguises(), disguises_);
  if (shapes_.empty()) fail<UsageError>("no shape is left; name one, as in --with ties");
}

/// Large shapes come at fixed intervals and not at random, so that 400 runs have each several
/// times, and yet they take little of a long search.
bool Stream::is_due(const Shape& large, std::uint64_t run) const {
  const bool is_huge = large.cost == Cost::huge;
  const std::uint64_t period = !is_huge ? 32 : run <= 512 ? 128 : 1024;
  return run > (is_huge ? 100 : last_early_run) &&
         run % period == mix(seed_, hash_text(large.name)) % period;
}

void Stream::add_shapes(std::uint64_t run, Swarm& swarm) const {
  std::vector<const Shape*> large;
  for (const auto& [shape, is_forced] : shapes_) {
    if (is_forced || (!shape->is_small() && is_due(*shape, run)))
      (shape->is_small() ? swarm.shapes : large).push_back(shape);
  }
  // Weighted sampling: a shape draws a number for each unit of its weight, and the shapes with the
  // lowest numbers are taken.
  std::vector<std::pair<std::uint64_t, const Shape*>> lots;
  for (const auto& [shape, is_forced] : shapes_) {
    if (is_forced || !shape->is_small() || (shape->cost == Cost::slow && !large.empty())) continue;
    std::uint64_t lowest = ~std::uint64_t{0};
    for (const std::uint32_t lot :
         IndexRange{0, run <= last_early_run ? shape->early_weight : shape->weight})
      lowest = std::min(lowest, mix(mix(swarm.seed, hash_text(shape->name)), lot));
    lots.emplace_back(lowest, shape);
  }
  std::ranges::sort(lots);
  const std::size_t wanted =
      swarm.size <= 8 ? 1 : 1 + mix(swarm.seed, 1) % std::min(swarm.size / 6, 5U);
  for (const auto& lot : lots) {
    if (swarm.shapes.size() < wanted) swarm.shapes.push_back(lot.second);
  }
  swarm.shapes.insert(swarm.shapes.end(), large.begin(), large.end());
}

Swarm Stream::operator[](std::uint64_t run) const {
  Swarm swarm{.seed = mix(seed_, run)};
  Random random(swarm.seed);
  swarm.size = run <= last_early_run ? 3
               : run <= 48           ? random.one_of({4U, 8U, 12U})
                                     : random.one_of({4U, 8U, 8U, 16U, 24U, 40U});
  add_shapes(run, swarm);
  const std::uint64_t eighths =
      run <= last_early_run ? random.one_of({0, 1, 2}) : random.one_of({0, 1, 1, 2, 2, 3, 4, 6});
  for (const auto& [disguise, is_forced] : disguises_) {
    if (is_forced || mix(mix(swarm.seed, hash_text(disguise->name)), 0) % 8 <
                         std::max(eighths, disguise->least_eighths))
      swarm.disguises.push_back(disguise);
  }
  return swarm;
}

}  // namespace ssggen::cases

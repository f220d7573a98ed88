#include "formats/exploring/choice_memory.hpp"

#include <algorithm>
#include <bit>

#include "ssggen/error.hpp"

namespace ssggen::symbolic {
namespace {

std::uint64_t key_of(ProbabilityId left, ProbabilityId right) {
  return std::uint64_t{left} << 32 | right;
}

void sort_by_successor(std::span<ChoiceMemory::Flip> flips, StateWord state) {
  const auto successor = [&](const ChoiceMemory::Flip& flip) { return state ^ flip.bits; };
  if (!std::ranges::is_sorted(flips, {}, successor)) std::ranges::sort(flips, {}, successor);
}

}  // namespace

ChoiceMemory::ChoiceMemory(const Program& program, const StateTable& layout, NumberTable& numbers,
                           Decider& decider, Findings& findings)
    : program_(program),
      findings_(findings),
      numbers_(numbers),
      samples_(layout),
      finder_(program, samples_, numbers, decider, findings),
      guards_(program, layout) {
  for (const std::uint32_t command : IndexRange{0, size32(program.commands)})
    footprints_.push_back(footprint_of(command));
}

ChoiceMemory::Footprint ChoiceMemory::footprint_of(std::uint32_t command) const {
  std::vector<CodeId> read;
  std::vector<std::uint32_t> written;
  bool has_later_level = false;
  for (const std::uint32_t update : program_.commands[command].updates) {
    read.push_back(program_.updates[update].probability);
    for (const std::uint32_t assignment : program_.updates[update].assignments) {
      read.push_back(program_.assignments[assignment].value);
      read.push_back(program_.assignments[assignment].condition);
      has_later_level |= program_.assignments[assignment].level > 0;
      written.push_back(program_.assignments[assignment].variable);
    }
  }
  const StateWord of_written = samples_.mask_of(written);
  return {samples_.mask_of(program_.code.variables_in(read)) | of_written, of_written,
          has_later_level};
}

std::uint32_t ChoiceMemory::squad_of(std::span<const std::uint32_t> commands, StateWord mask) {
  const auto [entry, is_new] =
      squad_numbers_.try_emplace({commands.begin(), commands.end()}, size32(squads_));
  if (is_new) squads_.push_back({entry->first, mask, {}});
  return entry->second;
}

/// Commands that may write the same variable stay together, so that the finder sees their
/// conflicts. So do those that may read each other's results.
ChoiceMemory::Team ChoiceMemory::team_of(std::span<const std::uint32_t> commands) {
  const auto [entry, is_new] = teams_.try_emplace({commands.begin(), commands.end()});
  if (!is_new) return entry->second;
  StateWord written = 0;
  bool may_conflict = false;
  for (const std::uint32_t command : commands) {
    may_conflict |=
        (written & footprints_[command].written) != 0 || footprints_[command].has_later_level;
    written |= footprints_[command].written;
  }
  const std::uint32_t first_squad = size32(squads_of_teams_);
  for (auto first = commands.begin(); first != commands.end();) {
    StateWord mask = 0;
    auto last = first;
    for (; last != commands.end(); mask |= footprints_[*last++].touched) {
      const int bits = std::popcount(mask | footprints_[*last].touched);
      if (!may_conflict && mask != 0 && bits > std::max(std::popcount(mask), few_bits)) break;
    }
    squads_of_teams_.push_back(squad_of({std::exchange(first, last), last}, mask));
  }
  return entry->second = {
             commands[0], program_.label_of(commands), {first_squad, size32(squads_of_teams_)}};
}

ChoiceMemory::Flips ChoiceMemory::combine(const Team& team, StateWord state,
                                          std::vector<Flip>& buffer,
                                          std::vector<Product>* missing) const {
  buffer.assign(1, {0, NumberTable::one});
  for (const std::uint32_t squad : team.squads) {
    const Flips own = flips_of(squads_of_teams_[squad], state);
    if (own.empty()) return {};
    // From the back, so that each combination so far is read before its place is taken.
    std::size_t earlier = buffer.size();
    buffer.resize(earlier * own.size());
    bool is_known = true;
    while (earlier-- > 0) {
      const Flip so_far = buffer[earlier];
      Flip* next = &buffer[earlier * own.size()];
      for (const Flip& flip : own) {
        const ProbabilityId* product =
            so_far.probability == NumberTable::one ? &flip.probability
            : flip.probability == NumberTable::one
                ? &so_far.probability
                : products_.find(key_of(so_far.probability, flip.probability));
        if (product != nullptr) *next++ = {so_far.bits | flip.bits, *product};
        if (product == nullptr && missing != nullptr)
          missing->emplace_back(so_far.probability, flip.probability);
        is_known &= product != nullptr;
      }
    }
    if (!is_known) return {};
  }
  sort_by_successor(buffer, state);
  return buffer;
}

void ChoiceMemory::learn_team(const Team& team, StateWord state) {
  for (const std::uint32_t index : team.squads) {
    Squad& squad = squads_[squads_of_teams_[index]];
    if (squad.flips.find(state & squad.mask) != nullptr) continue;
    const std::uint32_t first = size32(flips_);
    for (const auto [successor, probability] : finder_.run(squad.commands))
      flips_.push_back({state ^ samples_.sort_key(successor), probability});
    if (findings_.has(Findings::out_of_range)) return;
    sort_by_successor(std::span(flips_).subspan(first), state);
    squad.flips[state & squad.mask] = {first, size32(flips_)};
    effort_ += flips_.size() - first;
  }
}

/// Each pass gets at least one squad further.
void ChoiceMemory::learn_products(const Team& team, StateWord state) {
  std::vector<Flip> buffer;
  for (std::vector<Product> missing;
       team.squads.size() > 1 && combine(team, state, buffer, &missing).empty(); missing.clear()) {
    for (const auto& [left, right] : missing) {
      if (products_.find(key_of(left, right)) != nullptr) continue;
      products_[key_of(left, right)] = numbers_.product(left, right);
      ++effort_;
    }
  }
}

bool ChoiceMemory::learn(StateWord state) {
  try {
    const std::vector<Choice>& choices = finder_.find_teams(samples_.state_of_word(state));
    effort_ += choices.size();
    const std::uint32_t node = guards_.learn(state, finder_);
    if (node >= situations_.size()) situations_.resize(node + 1);
    Situation& situation = situations_[node];
    if (situation.player == none) {
      situation = {finder_.owner(),
                   {size32(teams_of_situations_), size32(teams_of_situations_) + size32(choices)}};
      for (const Choice& choice : choices)
        teams_of_situations_.push_back(team_of(finder_.team_of(choice)));
    }
    for (const std::uint32_t index : situation.teams) {
      learn_team(teams_of_situations_[index], state);
      if (findings_.has(Findings::out_of_range)) return false;
      learn_products(teams_of_situations_[index], state);
    }
  } catch (const InputError&) {
    // The state may have several faults, and the plain explorer's is the one to report.
    return false;
  }
  return true;
}

}  // namespace ssggen::symbolic

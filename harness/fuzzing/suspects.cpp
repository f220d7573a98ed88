// A trait that causes a failure is commoner among the failed runs than among the passed ones. The
// trait for which a likelihood-ratio test says so most strongly takes its failures as a group. Then
// all runs with it are set aside, so that traits that merely came along lose their evidence, and
// the rest is looked at again.
#include "harness/fuzzing/suspects.hpp"

#include <cmath>
#include <map>
#include <numeric>

namespace ssggen {
namespace {

/// A trait that has no effect reaches this much evidence about once in a thousand searches.
constexpr double least_evidence = 10;

std::size_t trait_count() { return cases::shapes().size() + cases::disguises().size(); }

std::string name_of_trait(std::size_t trait) {
  const std::size_t shapes = cases::shapes().size();
  return std::string(trait < shapes ? cases::shapes()[trait].name
                                    : cases::disguises()[trait - shapes].name);
}

double log_likelihood(double failed, double passed) {
  const auto term = [&](double count) {
    return count > 0 ? count * std::log(count / (failed + passed)) : 0;
  };
  return term(failed) + term(passed);
}

/// Runs of one kind of failure, and the passed ones that they are compared with.
struct Sample {
  Sample where(std::size_t trait, bool is_on) const {
    Sample part{all, {}, {}};
    std::ranges::copy_if(failed, std::back_inserter(part.failed),
                         [&](std::size_t index) { return (*all)[index].traits[trait] == is_on; });
    std::ranges::copy_if(passed, std::back_inserter(part.passed),
                         [&](const Traits& traits) { return traits[trait] == is_on; });
    return part;
  }

  std::size_t failed_with(std::size_t trait) const {
    return std::ranges::count_if(failed,
                                 [&](std::size_t index) { return (*all)[index].traits[trait]; });
  }

  /// The statistic G; 0 unless the trait makes a failure likelier.
  double evidence(std::size_t trait) const {
    const auto failed_on = static_cast<double>(failed_with(trait));
    const auto passed_on = static_cast<double>(
        std::ranges::count_if(passed, [&](const Traits& traits) { return traits[trait]; }));
    const double failed_off = static_cast<double>(failed.size()) - failed_on;
    const double passed_off = static_cast<double>(passed.size()) - passed_on;
    if (failed_on * passed_off <= failed_off * passed_on) return 0;
    return 2 * (log_likelihood(failed_on, passed_on) + log_likelihood(failed_off, passed_off) -
                log_likelihood(failed_on + failed_off, passed_on + passed_off));
  }

  std::optional<std::size_t> strongest(bool must_be_in_all) const {
    std::optional<std::size_t> best;
    double most = least_evidence;
    for (std::size_t trait = 0; trait < trait_count(); ++trait) {
      if (must_be_in_all && failed_with(trait) < failed.size()) continue;
      if (const double found = evidence(trait); found > most)
        std::tie(best, most) = std::pair(trait, found);
    }
    return best;
  }

  const std::vector<FailedRun>* all;
  std::vector<std::size_t> failed;
  std::vector<Traits> passed;
};

}  // namespace

Traits traits_of(const cases::Swarm& swarm) {
  Traits traits;
  for (const cases::Shape* shape : swarm.shapes) traits.set(shape - cases::shapes().data());
  for (const cases::Disguise* disguise : swarm.disguises)
    traits.set(cases::shapes().size() + (disguise - cases::disguises().data()));
  return traits;
}

std::vector<FailureGroup> group_failures(const std::vector<FailedRun>& failures,
                                         const std::vector<Traits>& passed) {
  std::map<std::string, std::vector<std::size_t>> by_kind;
  for (std::size_t index = 0; index < failures.size(); ++index)
    by_kind[failures[index].kind].push_back(index);
  std::vector<FailureGroup> groups;
  for (const auto& [kind, indices] : by_kind) {
    Sample rest{&failures, indices, passed};
    while (const auto first = rest.strongest(false)) {
      FailureGroup& group = groups.emplace_back();
      Sample with = rest;
      for (auto trait = first; trait; trait = with.strongest(true)) {
        group.cause.push_back(name_of_trait(*trait));
        with = with.where(*trait, true);
      }
      group.members = with.failed;
      rest = rest.where(*first, false);
    }
    if (!rest.failed.empty()) groups.push_back({{}, rest.failed});
  }
  return groups;
}

const cases::Disguise* disguise_of_most(const std::vector<FailedRun>& failures,
                                        const std::vector<Traits>& passed) {
  Sample all{&failures, std::vector<std::size_t>(failures.size()), passed};
  std::iota(all.failed.begin(), all.failed.end(), 0);
  const std::optional<std::size_t> trait = all.strongest(false);
  if (!trait || *trait < cases::shapes().size() || 2 * all.failed_with(*trait) <= failures.size())
    return nullptr;
  return &cases::disguises()[*trait - cases::shapes().size()];
}

}  // namespace ssggen

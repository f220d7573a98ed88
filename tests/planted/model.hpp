#pragma once

#include <string>
#include <vector>

namespace planted {

using Real = long double;
using Set = std::vector<char>;

struct Edge {
  std::size_t to;
  Real chance;
};
using Choice = std::vector<Edge>;

struct Model {
  std::size_t size() const { return choices.size(); }

  std::vector<std::vector<Choice>> choices;
  Set maximises;
  Set is_target;
  std::size_t initial = 0;
  bool is_safety = false;
};

Model read_model(const std::string& transitions, const std::string& labels,
                 const std::string& property);

/// The states of value 0, and those of value 1.
Set losing_states(const Model& model);
Set winning_states(const Model& model, const Set& losing);

/// Of the states in `states`, by the choices that `allowed` has for each; successors first.
using Choices = std::vector<std::vector<const Choice*>>;
std::vector<std::vector<std::size_t>> components(const std::vector<std::size_t>& states,
                                                 const Choices& allowed);

std::vector<Real> values_of(const Model& model, const Set& losing, const Set& winning);
std::vector<std::size_t> strategy_of(const Model& model, const std::vector<Real>& values,
                                     const Set& losing, const Set& winning);

inline Real expectation(const Choice& choice, const std::vector<Real>& values) {
  Real sum = 0;
  for (const Edge& edge : choice) sum += edge.chance * values[edge.to];
  return sum;
}

}  // namespace planted

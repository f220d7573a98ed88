#include <cstdio>
#include <fstream>
#include <iomanip>
#include <iostream>

#include "tests/planted/faults.hpp"
#include "tests/planted/model.hpp"

namespace planted {
namespace {

void forget_unreachable(const Model& model, std::vector<Real>& values) {
  std::vector<Real> kept(model.size(), -1);
  for (std::vector<std::size_t> open = {model.initial}; !open.empty();) {
    const std::size_t state = open.back();
    open.pop_back();
    if (kept[state] >= 0) continue;
    kept[state] = values[state];
    for (const Choice& choice : model.choices[state]) {
      for (const Edge& edge : choice) open.push_back(edge.to);
    }
  }
  for (std::size_t state = 0; state < model.size(); ++state)
    values[state] = std::max<Real>(kept[state], 0);
}

void solve(const std::vector<std::string>& words) {
  chosen_fault = words.at(1);
  if (chosen_fault != "none") has(chosen_fault);
  const Model model = read_model(words.at(2), words.at(3), words.at(4));
  const Set losing = losing_states(model);
  const Set winning = winning_states(model, losing);
  std::vector<Real> values = values_of(model, losing, winning);
  const std::vector<std::size_t> strategy = strategy_of(model, values, losing, winning);
  if (has("targets-move-on")) {
    for (std::size_t state = 0; state < model.size(); ++state) {
      if (model.is_target[state] != 0) values[state] = expectation(model.choices[state][0], values);
    }
  }
  if (has("unreachable-left-0")) forget_unreachable(model, values);
  if (model.is_safety && !has("safety-not-complemented")) {
    for (Real& value : values) value = 1 - value;
  }
  std::cout << std::setprecision(has("five-digit-output") ? 5 : 17) << values[model.initial]
            << "\n";
  if (words.size() < 6) return;
  std::ofstream file(words[5]);
  file << std::setprecision(17) << "state,value,action\n";
  for (std::size_t state = 0; state < model.size(); ++state)
    file << state << "," << static_cast<double>(values[state]) << "," << strategy[state] << "\n";
}

}  // namespace
}  // namespace planted

int main(int count, char** words) {
  try {
    planted::solve({words, words + count});
  } catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 3;
  }
}

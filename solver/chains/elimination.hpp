// State elimination that never subtracts (Grassmann, Taksar and Heyman), cheapest state first. It
// stays accurate however slowly the chain mixes, but fills in on well-connected ones; so it stops
// at a limit and leaves a core for another method.
#pragma once

#include <algorithm>
#include <queue>

#include "solver/chains/equations.hpp"
#include "solver/numbers/long_numbers.hpp"
#include "ssggen/monitor.hpp"

namespace ssggen {

struct EliminationLimits {
  /// Of one state: its predecessors times its successors.
  std::uint64_t most_cost;
  /// Of all states together, in terms touched.
  std::uint64_t most_work;
};

template <class Number>
class Elimination {
 public:
  Elimination(const Equations<Number>& equations, EliminationLimits limits,
              const Monitor& monitor) {
    Workspace work(equations, monitor);
    using Candidate = std::pair<std::uint64_t, std::uint32_t>;
    std::vector<Candidate> initial;
    initial.reserve(equations.size());
    for (const std::uint32_t row : equations.rows()) initial.emplace_back(work.cost(row), row);
    std::priority_queue<Candidate, std::vector<Candidate>, std::greater<>> queue(
        std::greater<>(), std::move(initial));
    while (!queue.empty() && work.spent <= limits.most_work) {
      const auto [listed_cost, row] = queue.top();
      queue.pop();
      if (work.is_gone[row]) continue;
      if (work.cost(row) > listed_cost) {
        queue.emplace(work.cost(row), row);
        continue;
      }
      if (work.cost(row) > limits.most_cost) break;
      eliminate(work, row, monitor);
      // The successors' costs may have fallen, so they are queued again. A cost that has risen is
      // corrected when it leaves the queue.
      for (const Term& next : std::span(onward_).subspan(steps_.back().onward.first)) {
        queue.emplace(work.cost(next.column), next.column);
      }
      if (steps_.size() % 64 == 0) monitor.check();
    }
    collect_core(work, monitor);
  }

  const Equations<Number>& core() const { return core_; }

  /// Turns right-hand sides into the solution. `solve_core` does the same for the core, if there is
  /// one.
  template <class SolveCore>
  void solve(std::vector<Number>& values, const Monitor& monitor, SolveCore solve_core) const {
    for (const Step& step : steps_) {
      check_if_long<Number>(monitor);
      values[step.row] /= step.diagonal;
      for (const std::uint32_t index : step.inward)
        values[inward_[index].column] += inward_[index].weight * values[step.row];
    }
    if (!core_rows_.empty()) {
      std::vector<Number> of_core;
      of_core.reserve(core_rows_.size());
      for (const std::uint32_t row : core_rows_) of_core.push_back(values[row]);
      solve_core(of_core);
      for (const std::uint32_t index : core_.rows()) values[core_rows_[index]] = of_core[index];
    }
    for (auto step = steps_.rbegin(); step != steps_.rend(); ++step) {
      check_if_long<Number>(monitor);
      for (const std::uint32_t index : step->onward)
        values[step->row] += onward_[index].weight * values[onward_[index].column];
    }
  }

  /// Turns how often the play starts in each row into how often it is there. There must be no core.
  void count_visits(std::vector<Number>& visits) const {
    for (const Step& step : steps_) {
      for (const std::uint32_t index : step.onward)
        visits[onward_[index].column] += onward_[index].weight * visits[step.row];
    }
    for (auto step = steps_.rbegin(); step != steps_.rend(); ++step) {
      for (const std::uint32_t index : step->inward)
        visits[step->row] += inward_[index].weight * visits[inward_[index].column];
      visits[step->row] = visits[step->row] / step->diagonal;
    }
  }

 private:
  using Term = typename Equations<Number>::Term;

  struct Step {
    std::uint32_t row;
    Number diagonal;
    IndexRange inward;
    IndexRange onward;
  };

  struct Workspace {
    Workspace(const Equations<Number>& equations, const Monitor& monitor)
        : rows(equations.size()),
          users(equations.size()),
          user_count(equations.size(), 0),
          leaks(equations.leaks),
          is_gone(equations.size(), false),
          place(equations.size(), none) {
      for (const std::uint32_t row : equations.rows()) {
        check_if_long<Number>(monitor);
        rows[row].reserve(equations.terms_of(row).size());
        for (const Term& term : equations.terms_of(row)) add(row, term.column, term.weight);
        forget_places(row);
      }
    }

    std::uint64_t cost(std::uint32_t row) const { return rows[row].size() * user_count[row]; }

    /// Needs the places of the row's terms.
    void add(std::uint32_t row, std::uint32_t column, Number weight) {
      if (place[column] != none) {
        rows[row][place[column]].weight += weight;
        return;
      }
      place[column] = size32(rows[row]);
      rows[row].push_back({column, std::move(weight)});
      users[column].push_back(row);
      ++user_count[column];
    }
    void note_places(std::uint32_t row) {
      for (const std::uint32_t index : IndexRange{0, size32(rows[row])})
        place[rows[row][index].column] = index;
    }
    void forget_places(std::uint32_t row) {
      for (const Term& term : rows[row]) place[term.column] = none;
    }

    std::vector<std::vector<Term>> rows;
    /// The rows with a term in each column, and some that are gone.
    std::vector<std::vector<std::uint32_t>> users;
    std::vector<std::uint32_t> user_count;
    std::vector<Number> leaks;
    std::vector<bool> is_gone;
    std::vector<std::uint32_t> place;
    std::uint64_t spent = 0;
  };

  void eliminate(Workspace& work, std::uint32_t pivot, const Monitor& monitor) {
    work.is_gone[pivot] = true;
    Step step{pivot, work.leaks[pivot], {size32(inward_), 0}, {size32(onward_), 0}};
    for (const Term& term : work.rows[pivot]) step.diagonal += term.weight;
    for (const Term& term : work.rows[pivot]) {
      onward_.push_back({term.column, term.weight / step.diagonal});
      --work.user_count[term.column];
    }
    const Number leak = work.leaks[pivot] / step.diagonal;
    const auto onward = std::span<const Term>(onward_).subspan(step.onward.first);

    for (const std::uint32_t user : work.users[pivot]) {
      if (work.is_gone[user]) continue;
      check_if_long<Number>(monitor);
      std::vector<Term>& row = work.rows[user];
      std::iter_swap(std::find_if(row.begin(), row.end(),
                                  [&](const Term& term) { return term.column == pivot; }),
                     row.end() - 1);
      inward_.push_back({user, std::move(row.back().weight)});
      row.pop_back();
      const Number& weight = inward_.back().weight;
      work.leaks[user] += weight * leak;
      work.note_places(user);
      for (const Term& term : onward) {
        if (term.column != user) work.add(user, term.column, weight * term.weight);
      }
      work.forget_places(user);
      work.spent += row.size() + onward.size();
    }
    work.rows[pivot] = std::vector<Term>();
    step.inward.last = size32(inward_);
    step.onward.last = size32(onward_);
    steps_.push_back(std::move(step));
  }

  void collect_core(Workspace& work, const Monitor& monitor) {
    for (const std::uint32_t row : IndexRange{0, size32(work.rows)}) {
      if (work.is_gone[row]) continue;
      work.place[row] = size32(core_rows_);
      core_rows_.push_back(row);
    }
    for (const std::uint32_t row : core_rows_) {
      check_if_long<Number>(monitor);
      for (Term& term : work.rows[row])
        core_.terms.push_back({work.place[term.column], std::move(term.weight)});
      core_.close_row(std::move(work.leaks[row]));
    }
  }

  std::vector<Step> steps_;
  std::vector<Term> inward_;
  std::vector<Term> onward_;
  std::vector<std::uint32_t> core_rows_;
  Equations<Number> core_;
};

}  // namespace ssggen

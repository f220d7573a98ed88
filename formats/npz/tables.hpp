// The arrays of an MDP with S states and up to A actions in each, whatever their layout:
//
//   pymdptoolbox  P (A, S, S), or one matrix of A * S rows
//   QuantEcon     P or Q (S, A, S), or one matrix Q of S * A rows
//   pairs         a matrix of L rows, whose states and actions are in s_indices and a_indices
//
// A matrix is dense, or has compressed rows in P_data, P_indices, P_indptr and P_shape.
#pragma once

#include "core/graph.hpp"
#include "formats/npz/arrays.hpp"

namespace ssggen::npz {

/// Every function throws InputError.
class Tables {
 public:
  struct Row {
    State state;
    /// The library's number of the action.
    std::uint32_t action;
    /// In P.
    std::uint64_t index;
  };
  struct Entry {
    State successor;
    double probability;
    /// The row's, unless rewards are on transitions.
    double reward;
  };

  Tables(std::string name, ArchiveFiles files);

  std::uint32_t state_count() const { return state_count_; }
  /// By state, then by action.
  const std::vector<Row>& rows() const { return rows_; }
  /// Nothing if rewards are on transitions.
  std::optional<double> reward_of(const Row& row) const;
  /// Those whose probability is not 0.
  std::vector<Entry> entries_of(const Row& row) const;

  /// An array of one entry; nothing if it is absent.
  std::optional<double> scalar(const std::string& name) const;

 private:
  enum class RewardsBy : std::uint8_t { state, state_and_action, row, transition, stored_entry };

  bool has(const std::string& name) const { return files_.contains(name + ".npy"); }
  Array load(const std::string& name) const;
  /// An array of whole numbers below `limit`, which has `count` entries.
  std::vector<std::uint32_t> indices(const std::string& name, std::uint64_t count,
                                     std::uint64_t limit) const;
  /// Both return the shape of the whole.
  std::vector<std::uint64_t> load_dense(const std::string& name);
  std::vector<std::uint64_t> load_sparse(const std::string& name);
  void list_rows(const std::string& name, const std::vector<std::uint64_t>& shape);
  void load_rewards(const std::string& moves, const std::vector<std::uint64_t>& shape);

  std::string name_;
  ArchiveFiles files_;
  std::uint32_t state_count_ = 0;
  std::vector<Row> rows_;
  std::vector<double> probabilities_;
  /// Both are empty if P is dense.
  std::vector<std::uint32_t> row_starts_;
  std::vector<State> columns_;
  Array rewards_;
  RewardsBy rewards_by_ = RewardsBy::state;
};

}  // namespace ssggen::npz

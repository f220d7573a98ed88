// The files in which a benchmark set lists its instances. They are read as text; nothing is run.
#pragma once

#include <filesystem>
#include <optional>
#include <vector>

#include "formats/reading/constants.hpp"
#include "support/files/source.hpp"

namespace ssggen {

struct IndexEntry {
  /// As the index has them, so relative to its folder.
  std::filesystem::path model;
  std::vector<std::filesystem::path> props;
  /// They may hold ranges.
  ConstantSettings constants;
  std::optional<std::uint64_t> published_states;
  /// Such as `mdp`, in lower case; empty if the index does not say.
  std::string published_type;
  /// Other files that hold the same model, and are no instances beside it.
  std::vector<std::filesystem::path> translations;
  /// `file:line:column`.
  std::string place;
  /// If the index names its instances. Those with different names never count as one.
  std::string name;
};

using Warn = std::function<void(const std::string&)>;
/// Gives nothing for a file that only has an index's name. Throws InputError or UsageError.
using IndexReader = std::vector<IndexEntry>(const Source&, const Warn&);

struct IndexKind {
  std::string_view name;
  IndexReader* read;
};

/// By the file's name, in any case; null if it is no index.
const IndexKind* index_kind_of(const std::filesystem::path& path);

/// A count of states, which stops at the largest number that fits.
std::optional<std::uint64_t> parse_published_size(std::string_view text);

IndexReader read_models_csv;
IndexReader read_models_file;
IndexReader read_auto_script;
IndexReader read_qvbs_index;
IndexReader read_qcomp_instances;

}  // namespace ssggen

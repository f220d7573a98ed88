// The table of formats. A new one is a file and a row.
#pragma once

#include <string_view>

#include "core/game_data.hpp"
#include "formats/model_type.hpp"
#include "formats/writing/game_parts.hpp"
#include "ssggen/formats.hpp"
#include "support/files/output_file.hpp"

namespace ssggen {

struct Input;
struct Model;

using Reader = Model (*)(Input);
using Writer = void (*)(const Game&, ModelType, const WriteOptions&, OutputFile&);

using PartWriter = void (*)(const GameOutline&, const GameParts&, ModelType, const WriteOptions&,
                            OutputFile&);

struct Format {
  std::string_view name;
  /// The first is the one that is written.
  std::vector<std::string_view> extensions;
  Reader read = nullptr;
  Writer write = nullptr;
  /// For a format that Storm reads packed only if it lies in a tar archive.
  Writer write_archive = nullptr;
  /// For a format that needs only one part of a game at a time, if it has no rewards.
  PartWriter write_parts = nullptr;
  /// The `.lab` file, for a format that has one. Its rewards are in files of their own too.
  std::string (*labels_text)(const GameOutline&) = nullptr;
  /// False if it holds MDPs and Markov chains only.
  bool has_players = true;
  /// False if a label that no state has does not exist.
  bool declares_labels = true;
  /// False if it holds only games of some form, and may renumber their states.
  bool holds_any_game = true;
  /// True if the model says what is asked of it, and so needs no `.props`.
  bool has_own_property = false;
  /// True if it has named properties inside, and so needs no `.props` either.
  bool lists_properties = false;
  /// True if it holds discounted games and no others.
  bool needs_discount = false;
  /// True if it holds arrays, in any of several layouts.
  bool holds_arrays = false;
  /// True if its files number vertices, among them one for each probabilistic action.
  bool numbers_vertices = false;
  /// The label of the states that its reader adds to those of the file; else empty.
  std::string_view added_label;
  /// For an extension that other files have too: whether this one is meant as a model.
  bool (*is_model)(const std::filesystem::path&) = nullptr;

  bool needs_props() const { return !has_own_property && !lists_properties; }
  bool is_read() const { return read != nullptr; }
  bool is_written() const { return write != nullptr; }
  bool is_read_and_written() const { return read != nullptr && write != nullptr; }
  bool serves_solvers() const {
    return is_read_and_written() && (holds_any_game || has_own_property);
  }
};

const std::vector<Format>& formats();

/// The names of those that fit, as in "prism, explicit or umb".
std::string formats_that(const std::function<bool(const Format&)>& fits);

/// The states that a reader has added, and that the file does not have.
StateSet added_states_of(const Arena& arena);

/// In lower case, and before `.gz` or `.xz`.
std::string extension_of(const std::filesystem::path& path);
/// By that extension, as an input; null if there is none.
const Format* format_of_path(const std::filesystem::path& path);
/// If the extension leaves that open, the file is looked into.
bool has_readable_format(const std::filesystem::path& path);
/// By a file's unpacked bytes; `prism` if they look like nothing else. `path` is for messages.
const Format& format_of_content(const std::string& bytes, const std::filesystem::path& path);
/// Throws UsageError, with advice, for a picture's name.
void refuse_picture(const std::filesystem::path& path);
/// The format to write: the named one, else the path's, else `prism`.
const Format& output_format(std::string_view name, const std::filesystem::path& path);

/// `a/b.tra.gz` gives `a/b`.
std::filesystem::path without_extensions(const std::filesystem::path& path);

}  // namespace ssggen

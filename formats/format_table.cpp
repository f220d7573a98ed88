#include "formats/format_table.hpp"

#include <algorithm>
#include <array>

#include "formats/ggg/dot_graph.hpp"
#include "formats/ggg/vertices.hpp"
#include "formats/prism/writing/reward_writer.hpp"
#include "formats/reading/model.hpp"
#include "formats/writing/writers.hpp"
#include "formats/writing/written_rewards.hpp"
#include "support/fail.hpp"
#include "support/files/source.hpp"
#include "support/shell_words.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

namespace fs = std::filesystem;

/// The first two lines that are not empty and no comment of any format.
std::array<std::string, 2> first_rows(const Source& head) {
  std::array<std::string, 2> rows;
  std::size_t found = 0;
  for (const std::string& line : split(head.text(), '\n')) {
    if (found < rows.size() && !line.empty() && !line.starts_with('#') && !line.starts_with("//"))
      rows[found++] = lower_case(line);
  }
  return rows;
}

std::string_view name_by_content(const std::string& bytes, const fs::path& path) {
  std::string head = bytes.substr(0, 1 << 16);
  if (is_zip(bytes)) return "npz";
  if (is_tar(bytes)) return head.find("\n@nr_states") == std::string::npos ? "umb" : "drn";
  const auto [first, second] = first_rows(Source(display_name(path), std::move(head)));
  if (first.starts_with("digraph") || first.starts_with("strict digraph")) return "ggg";
  if (first.starts_with('{')) return "jani";
  if (first.starts_with('@')) return "drn";
  if (first.starts_with("nmax") || (first.starts_with("--") && second.starts_with("nmax")))
    return "ssg";
  if (first.starts_with("parity") || (is_digit(first[0]) && first.ends_with(';'))) return "pg";
  // Storm's .tra starts with a word such as mdp, as the PRISM language does.
  const bool has_row_after_type = std::ranges::all_of(first, is_letter) && is_digit(second[0]);
  return is_digit(first[0]) || first.starts_with('(') || has_row_after_type ? "explicit" : "prism";
}

/// A file that cannot be read counts as a model, so that its fault is reported.
bool has_any(const fs::path& path, const std::function<bool(const std::string&)>& is_in) {
  std::error_code ignored;
  if (!fs::is_regular_file(path, ignored)) return false;
  bool is_there = true;
  refusal_in([&] { is_there = is_in(read_bytes(path)); });
  return is_there;
}

bool has_players_in_dot(const fs::path& path) {
  return has_any(
      path, [](const std::string& bytes) { return ggg::names_players(Source("", bytes).text()); });
}

bool has_rewards_in_zip(const fs::path& path) {
  return has_any(path, [](const std::string& bytes) {
    return bytes.find("R.npy") != std::string::npos ||
           bytes.find("R_data.npy") != std::string::npos;
  });
}

void write_whole_tra(const Game& game, ModelType type, const WriteOptions& options,
                     OutputFile& out) {
  write_transitions(
      outline_of(game, options), [&](const auto& use) { use({game}); }, type, options, out);
}

void write_prism_with_rewards(const Game& game, ModelType type, const WriteOptions& options,
                              OutputFile& out) {
  const GameOutline outline = outline_of(game, options);
  write_prism(
      outline, [&](const auto& use) { use({game}); }, type, options, out);
  for (const WrittenRewards written(game, options);
       const SharedRewards& rewards : written.structures)
    prism::write_rewards(game, type, *rewards, outline.names.state_number, out);
}

}  // namespace

const std::vector<Format>& formats() {
  static const std::vector<Format> table = {
      {.name = "prism",
       .extensions = {".prism", ".pm", ".nm", ".smg"},
       .read = read_prism,
       .write = write_prism_with_rewards,
       .write_parts = write_prism},
      {.name = "explicit",
       .extensions = {".tra"},
       .read = read_explicit,
       .write = write_whole_tra,
       .write_parts = write_transitions,
       .labels_text = labels_text},
      {.name = "umb", .extensions = {".umb"}, .read = read_umb, .write = write_umb},
      {.name = "drn",
       .extensions = {".drn"},
       .read = read_drn,
       .write = write_drn,
       .write_archive = write_drn_archive,
       .has_players = false,
       .declares_labels = false},
      {.name = "jani",
       .extensions = {".jani"},
       .read = read_jani,
       .write = write_jani,
       .has_players = false,
       .lists_properties = true},
      {.name = "pexp", .extensions = {".pexp"}, .read = read_pexp},
      {.name = "ssg",
       .extensions = {".ssg"},
       .read = read_ssg,
       .write = write_ssg,
       .holds_any_game = false},
      {.name = "pg", .extensions = {".pg"}, .read = read_pg},
      {.name = "npz",
       .extensions = {".npz"},
       .read = read_npz,
       .write = write_npz,
       .has_players = false,
       .holds_any_game = false,
       .has_own_property = true,
       .holds_arrays = true,
       .is_model = has_rewards_in_zip},
      {.name = "ggg",
       .extensions = {".dot", ".gv"},
       .read = read_ggg,
       .write = write_ggg,
       .holds_any_game = false,
       .has_own_property = true,
       .needs_discount = true,
       .numbers_vertices = true,
       .added_label = ggg::stop_label,
       .is_model = has_players_in_dot},
      {.name = "dot", .extensions = {".dot", ".gv"}, .write = write_dot},
  };
  return table;
}

std::string formats_that(const std::function<bool(const Format&)>& fits) {
  std::vector<std::string> names;
  for (const Format& format : formats()) {
    if (fits(format)) names.emplace_back(format.name);
  }
  return listing(std::move(names), "or");
}

StateSet added_states_of(const Arena& arena) {
  for (const Format& format : formats()) {
    const auto label = arena.labels.find(format.added_label);
    if (!format.added_label.empty() && label != arena.labels.end()) return label->second;
  }
  return StateSet(arena.graph.state_count(), false);
}

std::string extension_of(const fs::path& path) {
  return lower_case(fs::path(without_compression_suffix(path.native())).extension().native());
}

const Format* format_of_path(const fs::path& path) {
  const std::string extension = extension_of(path);
  for (const Format& format : formats()) {
    const auto& known = format.extensions;
    if (std::find(known.begin(), known.end(), extension) != known.end()) return &format;
  }
  return nullptr;
}

bool has_readable_format(const fs::path& path) {
  const Format* format = format_of_path(path);
  return format != nullptr && format->read != nullptr &&
         (format->is_model == nullptr || format->is_model(path));
}

const Format& format_of_content(const std::string& bytes, const fs::path& path) {
  return named(formats(), name_by_content(bytes, path), "format");
}

void refuse_picture(const fs::path& path) {
  const std::string extension = extension_of(path);
  for (const std::string_view picture : {".svg", ".png", ".pdf", ".jpg", ".jpeg", ".gif", ".webp",
                                         ".bmp", ".tif", ".tiff", ".eps", ".ps"}) {
    if (extension != picture) continue;
    const std::string drawing = shell_word(
        fs::path(without_compression_suffix(path.native())).replace_extension(".dot").native());
    fail<UsageError>(
        "{} names a picture, which ssggen does not draw itself; write -o {}, then run Graphviz: "
        "dot -T{} {} -o {}",
        quote(path.native()), printable(drawing), picture.substr(1), printable(drawing),
        printable(shell_word(path.native())));
  }
}

const Format& output_format(std::string_view name, const fs::path& path) {
  refuse_picture(path);
  const Format* by_path = format_of_path(path);
  // As an output, that extension is a drawing's unless the format is named.
  if (by_path != nullptr && by_path->name == "ggg" && name != "ggg")
    by_path = find_named(formats(), "dot");
  const Format& format = !name.empty()        ? named(formats(), name, "format")
                         : by_path != nullptr ? *by_path
                                              : formats().front();
  if (by_path != nullptr && by_path != &format) {
    fail<UsageError>("--format {} contradicts the name {}; drop --format, or end the name in {}",
                     name, quote(path.native()), format.extensions.front());
  }
  if (format.write == nullptr) {
    fail<UsageError>("the format {} is only read; write {}", format.name,
                     formats_that(&Format::is_written));
  }
  return format;
}

fs::path without_extensions(const fs::path& path) {
  fs::path plain(without_compression_suffix(path.native()));
  return format_of_path(path) != nullptr ? plain.replace_extension() : plain;
}

}  // namespace ssggen

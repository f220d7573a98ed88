#include "formats/write_game.hpp"

#include <list>

#include "formats/side_files.hpp"
#include "support/fail.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

namespace fs = std::filesystem;

void write_props(std::string_view property, const WriteOptions& options, OutputFile& out) {
  write_comments(options, out);
  out << property << "\n";
}

Game with_first_actions(const Game& game) {
  if (!game.data().graph.has_choices()) return game;
  return with_actions(
      game, [&](State state, Action action) { return action == game.actions(state).first; });
}

std::vector<fs::path> write_files(const fs::path& path, std::string_view labels,
                                  std::string_view property, const WriteOptions& options,
                                  const std::function<void(OutputFile&)>& write_model) {
  const SideFiles sides =
      is_stream(path)
          ? SideFiles()
          : plan_side_files(labels, property, path, output_format(options.format, path), options);
  std::vector<fs::path> paths;
  std::list<OutputFile> files;
  const auto open = [&](const fs::path& name) -> OutputFile& {
    paths.push_back(name);
    return files.emplace_back(name);
  };
  write_model(open(path));
  if (!sides.labels.empty()) open(sides.labels) << labels;
  if (!sides.props.empty()) write_props(property, options, open(sides.props));
  for (OutputFile& file : files) file.finish();
  const UninterruptedSection all_or_none;
  // The model goes last, so that where it exists its companions do too.
  files.reverse();
  for (OutputFile& file : files) file.commit();
  return paths;
}

}  // namespace

Compression umb_compression(const WriteOptions& options) {
  const std::string& method = options.compression;
  if (method.empty() || method == "none") return Compression::plain;
  if (method != "gzip" && method != "xz")
    fail_unknown("compression", method, {"none", "gzip", "xz"});
  return method == "gzip" ? Compression::gzip : Compression::xz;
}

StateSet initial_set_of(const Game& game) {
  StateSet is_initial(game.state_count(), false);
  for (const State state : game.initial_states()) is_initial[state] = true;
  return is_initial;
}

void write_comments(const WriteOptions& options, OutputFile& out) {
  for (const std::string& line : options.comments) out << "// " << printable(line) << "\n";
}

std::vector<fs::path> write_game(const Game& game, const fs::path& path,
                                 const WriteOptions& options) {
  const Format& format = output_format(options.format, path);
  const WrittenAs kind = written_as(game, format, options.model_type);
  return write_files(path, labels_in(format, game), kind.property, options, [&](OutputFile& out) {
    format.write(kind.type == ModelType::dtmc ? with_first_actions(game) : game, kind.type, options,
                 out);
  });
}

std::vector<fs::path> write_parts(const GameOutline& outline, const GameParts& parts,
                                  const WrittenAs& kind, const fs::path& path,
                                  const WriteOptions& options) {
  const Format& format = output_format(options.format, path);
  const std::string labels = format.labels_text == nullptr ? "" : format.labels_text(outline);
  return write_files(path, labels, kind.property, options, [&](OutputFile& out) {
    format.write_parts(outline, parts, kind.type, options, out);
  });
}

}  // namespace ssggen

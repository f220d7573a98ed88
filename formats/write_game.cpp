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
  const auto [type, property] = written_as(game, format, options.model_type);
  const SideFiles sides =
      is_stream(path) ? SideFiles() : plan_side_files(game, property, path, format, options);

  std::vector<fs::path> paths;
  std::list<OutputFile> files;
  const auto open = [&](const fs::path& name) -> OutputFile& {
    paths.push_back(name);
    return files.emplace_back(name);
  };
  format.write(type == ModelType::dtmc ? with_first_actions(game) : game, type, options,
               open(path));
  if (!sides.labels.empty()) open(sides.labels) << format.labels_text(game);
  if (!sides.props.empty()) write_props(property, options, open(sides.props));
  for (OutputFile& file : files) file.finish();
  const UninterruptedSection all_or_none;
  // The model goes last, so that where it exists its companions do too.
  files.reverse();
  for (OutputFile& file : files) file.commit();
  return paths;
}

}  // namespace ssggen

#include "formats/writing/write_game.hpp"

#include <list>

#include "formats/dialect.hpp"
#include "formats/explicit/reward_writer.hpp"
#include "formats/files_beside.hpp"
#include "formats/writing/side_files.hpp"
#include "formats/writing/writers.hpp"
#include "formats/writing/written_property.hpp"
#include "formats/writing/written_rewards.hpp"
#include "support/fail.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

namespace fs = std::filesystem;

void write_props(std::string_view property, const WriteOptions& options, OutputFile& out) {
  out << comments_text(options) << property << "\n";
}

Game with_first_actions(const Game& game) {
  if (!game.data().graph.has_choices()) return game;
  return with_actions(
      game, [&](State state, Action action) { return action == game.actions(state).first; });
}

/// What a model's files are made of.
struct Contents {
  std::function<void(OutputFile&)> write_model;
  std::string labels;
  WrittenAs kind;
  /// For the files of their own that an explicit model has.
  const Game* game = nullptr;
  std::vector<SharedRewards> rewards;
};

std::vector<fs::path> write_files(const fs::path& path, const Contents& contents,
                                  WriteOptions options) {
  const Format& format = output_format(options.format, path);
  const SideFiles sides = is_stream(path) ? SideFiles()
                                          : plan_side_files(contents.labels, contents.kind.property,
                                                            path, format, options);
  const bool is_explicit = format.labels_text != nullptr && !is_stream(path);
  const std::size_t count = is_explicit ? contents.rewards.size() : 0;
  const WrittenNames names = is_explicit && contents.game != nullptr
                                 ? WrittenNames(*contents.game, options)
                                 : WrittenNames();
  const UnmarkedFilePlan of_rewards =
      is_explicit ? plan_reward_files(path, count, options) : UnmarkedFilePlan();
  const UnmarkedFilePlan of_variables =
      is_explicit ? plan_variable_file(path, !names.variables.empty(), options)
                  : UnmarkedFilePlan();
  std::vector<fs::path> stale = of_rewards.stale;
  stale.insert(stale.end(), of_variables.stale.begin(), of_variables.stale.end());

  std::vector<fs::path> paths;
  std::list<OutputFile> files;
  const auto open = [&](const fs::path& name) -> OutputFile& {
    paths.push_back(name);
    return files.emplace_back(name);
  };
  contents.write_model(open(path));
  if (!sides.labels.empty()) open(sides.labels) << contents.labels;
  const auto list = [&](std::string_view comment, const fs::path& file) {
    options.comments.push_back(std::string(comment) + file.filename().native());
    return file;
  };
  // A .props may serve an explicit model of the same stem too.
  for (const std::string_view comment : {rewards_comment, variables_comment}) {
    for (const fs::path& file : files_listed_in(sides.props, comment)) {
      if (std::ranges::count(stale, file) == 0) list(comment, file);
    }
  }
  for (std::size_t index = 0; index < count; ++index) {
    const auto open_rewards = [&](std::string_view extension) -> OutputFile& {
      return open(
          list(rewards_comment, reward_file_name(of_rewards.base, index, count, extension)));
    };
    const Rewards& rewards = *contents.rewards[index];
    write_state_rewards(*contents.game, rewards, open_rewards(".srew"));
    write_transition_rewards(*contents.game, contents.kind.type, rewards, open_rewards(".trew"));
  }
  if (!names.variables.empty()) {
    write_variables(*contents.game, names,
                    open(list(variables_comment, fs::path(of_variables.base) += ".sta")));
  }
  if (!sides.props.empty()) write_props(contents.kind.property, options, open(sides.props));

  for (OutputFile& file : files) file.finish();
  const UninterruptedSection all_or_none;
  // The model goes last, so that where it exists its companions do too.
  files.reverse();
  for (OutputFile& file : files) file.commit();
  for (const fs::path& file : stale) {
    if (std::error_code ignored; std::ranges::count(paths, file) == 0) fs::remove(file, ignored);
  }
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
  return set_of(game.initial_states(), game.state_count());
}

void require_one_initial_state(const Game& game, std::string_view format) {
  if (game.initial_states().size() == 1) return;
  fail<UsageError>("{} holds one initial state, and the game has {}; choose one with a filter",
                   format, with_commas(game.initial_states().size()));
}

std::string comments_text(const WriteOptions& options) {
  std::string text;
  for (const std::string& line : options.comments) text += "// " + printable(line) + "\n";
  return text;
}

std::vector<fs::path> write_game(const Game& game, const fs::path& path,
                                 const WriteOptions& options) {
  require_no_step_bound(game.objective(), "written");
  const Format& format = output_format(options.format, path);
  WriteOptions settled = options;
  settled.format = format.name;
  const WrittenAs kind = written_as(game, format, settled);
  const Game written = kind.type == ModelType::dtmc ? with_first_actions(game) : game;
  const bool needs_archive = format.write_archive != nullptr &&
                             dialect_named(options.dialect) == Dialect::storm &&
                             compression_of_name(path.native()) != Compression::plain;
  const Writer write = needs_archive ? format.write_archive : format.write;
  return write_files(path,
                     {[&](OutputFile& out) { write(written, kind.type, settled, out); },
                      labels_in(format, game, settled), kind, &written,
                      WrittenRewards(written, settled).structures},
                     settled);
}

std::vector<fs::path> write_parts(const GameOutline& outline, const GameParts& parts,
                                  const WrittenAs& kind, const fs::path& path,
                                  const WriteOptions& options) {
  const Format& format = output_format(options.format, path);
  const std::string labels = format.labels_text == nullptr ? "" : format.labels_text(outline);
  return write_files(
      path,
      {[&](OutputFile& out) { format.write_parts(outline, parts, kind.type, options, out); },
       labels, kind},
      options);
}

}  // namespace ssggen

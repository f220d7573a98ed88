#include "corpus/maker.hpp"

#include <map>
#include <set>

#include "corpus/draw.hpp"
#include "corpus/feature_report.hpp"
#include "corpus/game_record.hpp"
#include "corpus/manifest.hpp"
#include "formats/format_table.hpp"
#include "formats/writing/conversion.hpp"
#include "formats/writing/side_files.hpp"
#include "formats/writing/written_property.hpp"
#include "properties/read_game.hpp"
#include "solver/certificates/checker.hpp"
#include "solver/hardness.hpp"
#include "ssggen/version.hpp"
#include "support/fail.hpp"
#include "support/parallel.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view report_file = "report.html";

// With more maybe states, exact values are too long to be of use in a table.
constexpr double most_maybe_states_for_exact = 100;

fs::path record_path(const PlannedGame& game) { return fs::path("records") / (game.name + ".csv"); }

std::string name_in_format(const Plan& plan, const PlannedGame& game, const std::string& format) {
  return plan.formats.size() > 1 ? game.name + "-" + format : game.name;
}

bool holds_corpus(const fs::path& folder, const Plan& plan) {
  return trim(Source::read(folder / identity_file).text()) == plan.identity();
}

/// The files of a game, its record last; nothing if it is not finished.
std::vector<fs::path> finished_files(const fs::path& folder, const Plan& plan,
                                     const PlannedGame& game) {
  if (!fs::exists(folder / record_path(game))) return {};
  std::vector<fs::path> files = files_in_record(folder / record_path(game), plan.formats.size());
  if (files.empty() || !std::all_of(files.begin(), files.end(), [&](const fs::path& file) {
        return fs::exists(folder / file);
      }))
    return {};
  files.push_back(record_path(game));
  return files;
}

std::string maker_of(const PlannedModel& model) {
  const std::string& constants = model.instance.constants();
  const std::string source = fmt::format(", of {}{}{}", model.instance.path.filename().native(),
                                         constants.empty() ? "" : " with ", constants);
  return fmt::format("{}{} for a corpus{}", maker_comment, version(),
                     model.text.empty() ? source : "");
}

DrawnGame generate_or_read(const PlannedGame& planned, const ReadOptions& reading) {
  DrawnGame drawn =
      planned.recipe
          ? draw_game(*planned.recipe, planned.seed, reading.monitor)
          : DrawnGame{{planned.model.value().read(reading)}, 0, {maker_of(planned.model.value())}};
  if (planned.model) {
    const Game& source = drawn.made.game;
    for (const std::string& loss : losses_in_writing(source, source.data().property, {}))
      reading.on_warning(planned.name + ": " + loss);
  }
  if (planned.transformation.empty()) return drawn;
  auto [game, remarks] = planned.transformation.apply(drawn.made.game, reading);
  drawn.made = {std::move(game)};
  drawn.comments = {drawn.comments[0] + ", then transform" + planned.transformation.text()};
  for (const std::string& remark : remarks)
    drawn.comments.push_back(std::string(value_comment) + remark);
  return drawn;
}

/// Writes the fuzzer's case, and stores its property, shapes and seed in `entry`.
std::vector<fs::path> write_run(const cases::Swarm& swarm, const Plan& plan, const Format& format,
                                const fs::path& folder, CorpusEntry& entry) {
  cases::TestCase test = swarm.build(plan.type_of_runs());
  test.dialect = dialect_named(plan.dialect);
  entry.preset = swarm.text();
  entry.seed = std::to_string(swarm.seed);
  entry.property = test.property(format);
  return test.write(format, folder / entry.name);
}

/// Stores the game's features, hardness and proved bounds in `entry`, and returns the proof.
Certificate analyze_and_certify(const Game& game, const GeneratedGame* made, CorpusEntry& entry,
                                const Monitor& monitor) {
  entry.survey = survey_game("", game, monitor);
  entry.hardness = hardness_of(game, monitor);
  const bool equals_generated = made != nullptr && game == made->game;
  const bool is_small = std::get<double>(find_named(entry.survey.fields, "unknown_states")->cell) <=
                        most_maybe_states_for_exact;
  Certificate certificate =
      equals_generated && made->certificate
          ? *made->certificate
          : certificate_for(game, is_small || (equals_generated && made->value), monitor);
  require_valid(game, certificate, monitor);
  std::tie(entry.lower, entry.upper) = proved_amounts(game, certificate);
  return certificate;
}

}  // namespace

CorpusFolder::CorpusFolder(const Plan& plan, fs::path path, Warn warn)
    : plan_(plan),
      path_(std::move(path)),
      warn_(std::move(warn)),
      is_known_whole_(plan.games.size(), 0) {
  make_folder(path_);
  const bool is_started = fs::exists(path_ / identity_file);
  if (is_started ? !holds_corpus(path_, plan) : fs::exists(path_ / manifest_file)) {
    fail<UsageError>(
        "{} holds another corpus, or one with another seed or format; choose another folder",
        quote(path_.native()));
  }
  if (!is_started) require_free_names();
  make_folder(path_ / "records");
  if (!is_started) write_file(path_ / identity_file, plan.identity() + "\n");
}

void CorpusFolder::require_free_names() const {
  std::set<std::string> names;
  for (const PlannedGame& game : plan_.games) {
    for (const std::string& format : plan_.formats)
      names.insert(name_in_format(plan_, game, format));
  }
  for (const fs::directory_entry& entry : fs::directory_iterator(path_)) {
    const std::string file = entry.path().filename();
    const bool is_needed = names.contains(file.substr(0, file.find('.'))) || file == report_file;
    // Another shard may have started meanwhile.
    if (!is_needed || !entry.is_regular_file() || fs::exists(path_ / identity_file)) continue;
    fail<UsageError>(
        "{} has the name of a file of this corpus, and would be replaced; choose another folder",
        quote(entry.path().native()));
  }
}

std::vector<std::size_t> CorpusFolder::missing(Shard shard) {
  parallel_jobs(plan_.games.size(), [&](std::size_t index) {
    const PlannedGame& game = plan_.games[index];
    if (!shard.holds(index) || is_known_whole_[index] != 0 ||
        finished_files(path_, plan_, game).empty())
      return;
    const std::string damage = damage_in(path_ / record_path(game), path_);
    if (!damage.empty())
      return warn_(
          fmt::format("the game {} is damaged, and counts as missing: {}", game.name, damage));
    is_known_whole_[index] = 1;
  });
  std::vector<std::size_t> indices;
  for (std::size_t index = 0; index < plan_.games.size(); ++index) {
    if (shard.holds(index) && is_known_whole_[index] == 0) indices.push_back(index);
  }
  return indices;
}

std::size_t CorpusFolder::unfinished_count() const {
  return std::ranges::count_if(plan_.games, [&](const PlannedGame& game) {
    return finished_files(path_, plan_, game).empty();
  });
}

void CorpusFolder::make(std::size_t index, const Monitor& monitor) {
  const PlannedGame& game = plan_.games[index];
  const std::optional<DrawnGame> drawn =
      game.swarm ? std::nullopt
                 : std::optional(generate_or_read(game, {.on_warning = warn_, .monitor = monitor}));
  CorpusEntry entry;
  if (game.model) entry.constants = game.model->instance.constants();
  if (game.recipe) entry.preset = game.recipe->name();
  if (drawn && game.recipe && game.recipe->is_random()) entry.seed = std::to_string(drawn->seed);

  // A format may refuse the game, so try all formats before writing any file.
  std::map<std::string, std::string> properties;
  for (const std::string& format : plan_.formats) {
    if (drawn)
      properties[format] = written_as(drawn->made.game, named(formats(), format, "format"),
                                      {.model_type = plan_.model_type, .dialect = plan_.dialect})
                               .property;
  }

  std::vector<CorpusEntry> entries;
  std::optional<Game> certified;
  for (const std::string& name : plan_.formats) {
    const Format& format = named(formats(), name, "format");
    entry.name = name_in_format(plan_, game, name);
    entry.model = entry.name + std::string(format.extensions.front());
    std::vector<fs::path> files;
    if (drawn) {
      entry.property = properties[name];
      WriteOptions writing;
      writing.format = name;
      writing.comments = drawn->comments;
      writing.monitor = monitor;
      writing.model_type = plan_.model_type;
      writing.dialect = plan_.dialect;
      files = write_game(drawn->made.game, path_ / entry.model, writing);
    } else {
      files = write_run(game.swarm.value().fitted_to(format), plan_, format, path_, entry);
    }
    entry.files.clear();
    for (const fs::path& file : files) entry.files.push_back(file.filename());

    // A format may round, so the proof is for what the file holds.
    const ReadOptions reading{.max_states = largest_game_size, .monitor = monitor};
    const Game read_back = read_game(path_ / entry.model, reading);
    if (!certified || read_back != *certified) {
      entry.certificate = entry.name + ".cert.csv";
      write_certificate(
          analyze_and_certify(read_back, drawn ? &drawn->made : nullptr, entry, monitor),
          path_ / entry.certificate);
      entry.files.push_back(entry.certificate);
      certified = read_back;
    }
    entries.push_back(entry);
  }
  write_file(path_ / record_path(game), record_text(entries));
  is_known_whole_[index] = 1;
}

void CorpusFolder::take_from(const fs::path& other) {
  if (!holds_corpus(other, plan_))
    fail<UsageError>("{} holds another corpus", quote(other.native()));
  for (const std::size_t index : missing()) {
    for (const fs::path& file : finished_files(other, plan_, plan_.games[index]))
      write_file(path_ / file, read_bytes(other / file));
  }
}

void CorpusFolder::merge() {
  if (const auto absent = missing(); !absent.empty()) {
    std::vector<std::string> names;
    for (std::size_t index = 0; index < std::min<std::size_t>(absent.size(), 10); ++index)
      names.push_back(plan_.games[absent[index]].name);
    fail<NotAchieved>(
        "{} of {} are missing ({}{}); run their shards, or this command without --merge",
        absent.size(), counted(plan_.games.size(), "game"), join(names, ", "),
        absent.size() > names.size() ? ", ..." : "");
  }
  GameSet set{plan_.name, {}};
  OutputFile manifest(path_ / manifest_file);
  manifest << manifest_header();
  for (const PlannedGame& game : plan_.games)
    set.games.push_back(copy_record(path_ / record_path(game), game.name, manifest));
  std::vector<GameSet> sets = plan_.beside;
  if (find_named(sets, set.name) != nullptr) set.name += " (new)";
  if (!set.games.empty()) sets.push_back(std::move(set));
  write_file(path_ / report_file, feature_page(feature_report(sets)));
  manifest.commit();
}

}  // namespace ssggen

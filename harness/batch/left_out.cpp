#include "harness/batch/left_out.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "support/files/source.hpp"
#include "support/record.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

struct CauseText {
  Cause cause;
  std::string_view name;
  /// False where each game's message would only repeat the name.
  bool has_details = true;
};

constexpr std::array<CauseText, 8> cause_texts = {{
    {.cause = Cause::too_large, .name = "too large for --max-states", .has_details = false},
    {.cause = Cause::too_many_transitions,
     .name = "too large for --max-transitions",
     .has_details = false},
    {.cause = Cause::timed, .name = "timed or in continuous time", .has_details = false},
    {.cause = Cause::other_kind, .name = "of another kind of model"},
    {.cause = Cause::no_constants, .name = "with no constants"},
    {.cause = Cause::no_property, .name = "with no property that ssggen can answer"},
    {.cause = Cause::out_of_time, .name = "out of time", .has_details = false},
    {.cause = Cause::fault, .name = "with an error"},
}};

struct Omitted {
  const ModelInstance& game;
  const Failure& failure;

  /// Paths are told from the set's folder on.
  std::string relative(std::string text) const {
    const std::filesystem::path base = game.folder.empty() ? game.path.parent_path() : game.folder;
    const std::string prefix = printable((base / "").native());
    for (std::size_t at = 0;
         !prefix.empty() && (at = text.find(prefix, at)) != std::string::npos;) {
      const bool starts_word = at == 0 || text[at - 1] == ' ';
      text.erase(at, starts_word ? prefix.size() : 0);
      ++at;
    }
    return text;
  }

  std::string file(bool with_set) const {
    return (with_set && !game.folder.empty() ? printable(game.set) + "/" : "") +
           relative(display_name(game.path));
  }

  std::string line(bool with_set, bool with_details) const {
    const std::string subject = file(with_set) + printable(game.constants_suffix());
    return subject + (with_details ? ": " + reason() : "");
  }

  std::string reason() const {
    std::string details = relative(failure.message);
    // Only an error needs its line and column.
    if (details.starts_with(file(false) + (failure.cause == Cause::fault ? ": " : ":")))
      details.erase(0, details.find(": ", file(false).size()) + 2);
    return details;
  }
};

std::vector<Omitted> omitted_for(Cause cause, const std::vector<ModelInstance>& games,
                                 const Batch& batch) {
  std::vector<Omitted> omitted;
  for (const auto& [index, failure] : batch.failures) {
    if (failure.cause == cause) omitted.push_back({games[index], failure});
  }
  return omitted;
}

bool has_several_sets(const std::vector<ModelInstance>& games) {
  return std::ranges::any_of(games, [&](const auto& game) { return game.set != games[0].set; });
}

/// Each file once, with its number of instances, in indented lines.
std::string files_text(const std::vector<Omitted>& omitted, bool with_set) {
  constexpr std::size_t most_files = 20;
  constexpr std::size_t widest_line = 100;
  Counters files;
  for (const Omitted& one : omitted) add_count(files, one.file(with_set));
  std::vector<std::string> items;
  for (const auto& [file, count] : files)
    items.push_back(count == 1 ? file : fmt::format("{} ({} instances)", file, count));
  if (items.size() > most_files) {
    items.resize(most_files);
    items.push_back("and " + counted(files.size() - most_files, "more file"));
  }
  std::vector<std::string> lines;
  for (const std::string& item : items) {
    const bool fits = !lines.empty() && lines.back().size() + item.size() + 3 <= widest_line;
    fits ? lines.back() += ", " + item : lines.emplace_back("    " + item);
  }
  return "\n" + join(lines, ",\n");
}

/// A line for each, but a reason that many share stands once.
std::string reasons_text(const std::vector<Omitted>& omitted, bool with_set) {
  constexpr std::size_t most_repeats = 5;
  std::map<std::string, std::size_t> counts;
  for (const Omitted& one : omitted) ++counts[one.reason()];
  std::string text;
  for (const Omitted& one : omitted) {
    std::size_t& count = counts[one.reason()];
    if (count > most_repeats) {
      text += fmt::format("\n    {} and {} more: {}", one.line(with_set, false),
                          with_commas(std::exchange(count, 0) - 1), one.reason());
    } else if (count > 0) {
      text += "\n    " + one.line(with_set, is_told_in_summary(one.game, one.failure));
    }
  }
  return text;
}

}  // namespace

bool is_told_in_summary(const ModelInstance& game, const Failure& failure) {
  return !game.folder.empty() && failure.cause != Cause::fault &&
         failure.cause != Cause::out_of_time;
}

std::vector<FeatureReport::Omissions> omissions_of(const std::vector<ModelInstance>& games,
                                                   const Batch& batch) {
  const bool with_set = has_several_sets(games);
  std::vector<FeatureReport::Omissions> groups;
  for (const CauseText& text : cause_texts) {
    FeatureReport::Omissions group{std::string(text.name)};
    for (const Omitted& one : omitted_for(text.cause, games, batch))
      group.games.push_back(one.line(with_set, text.has_details));
    if (!group.games.empty()) groups.push_back(std::move(group));
  }
  return groups;
}

void summarise_left_out(const std::vector<ModelInstance>& games, const Batch& batch,
                        Frontend& frontend) {
  if (batch.failures.empty() || (games.size() == 1 && games[0].folder.empty())) return;
  const bool with_set = has_several_sets(games);
  std::string summary = fmt::format("Left out: {} of {}", with_commas(batch.failures.size()),
                                    counted(games.size(), "instance"));
  for (const CauseText& text : cause_texts) {
    const std::vector<Omitted> omitted = omitted_for(text.cause, games, batch);
    if (omitted.empty()) continue;
    summary += fmt::format("\n  {} {}", with_commas(omitted.size()), text.name);
    if (!text.has_details || text.cause == Cause::fault) {
      summary += files_text(omitted, with_set);
      continue;
    }
    summary += reasons_text(omitted, with_set);
  }
  batch.status == Exit::done ? frontend.note(summary) : frontend.error(summary);
}

}  // namespace ssggen

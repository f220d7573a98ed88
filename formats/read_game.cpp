#include "formats/read_game.hpp"

#include <deque>

#include "formats/format_table.hpp"
#include "formats/objective.hpp"
#include "support/fail.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

namespace fs = std::filesystem;

ConstantTexts parse_constants(std::string text) {
  ConstantTexts constants;
  std::replace(text.begin(), text.end(), ';', ',');
  for (const std::string& setting : split(text, ',')) {
    if (setting.empty()) continue;
    const auto sides = split(setting, '=');
    if (sides.size() != 2 || sides[0].empty()) {
      fail<UsageError>("--const cannot hold {}: write NAME=VALUE, as in N=10,p=0.5",
                       quote(setting));
    }
    if (!constants.emplace(sides[0], sides[1]).second)
      fail<UsageError>("--const sets {} twice", quote(sides[0]));
  }
  return constants;
}

std::string_view format_of_content(const std::string& bytes, const fs::path& path) {
  if (is_tar(bytes)) return "umb";
  const Source head(display_name(path), bytes.substr(0, 1 << 16));
  for (const std::string& line : split(head.text(), '\n')) {
    if (line.empty() || line.starts_with('#')) continue;
    if (is_digit(line[0])) return "explicit";
    return lower_case(line).starts_with("nmax") ? "ssg" : "prism";
  }
  return "prism";
}

const Format& input_format(const std::string& bytes, const fs::path& path,
                           const ReadOptions& options) {
  const Format* format =
      options.format.empty() ? format_of_path(path) : &named(formats(), options.format, "format");
  if (format == nullptr) format = &named(formats(), format_of_content(bytes, path), "format");
  if (format->read == nullptr)
    fail<InputError>("{}: the format {} is only written", display_name(path), format->name);
  return *format;
}

/// A model, read once for all that is asked of it.
class Reading {
 public:
  Reading(std::string bytes, const fs::path& path, const std::vector<std::string>& properties,
          const ReadOptions& options, std::size_t findings_listed)
      : constants(parse_constants(options.constants)),
        objectives(objectives_for(path, properties, options)),
        findings(findings_listed),
        model(read(std::move(bytes), path, options)) {
    if (!options.ignore_unknown_constants) require_known_constants(path);
  }

  ConstantTexts constants;
  std::deque<Objective> objectives;
  Findings findings;
  Model model;

 private:
  static std::deque<Objective> objectives_for(const fs::path& path,
                                              const std::vector<std::string>& properties,
                                              const ReadOptions& options) {
    std::deque<Objective> chosen;
    for (const std::string& property : properties) chosen.emplace_back(path, property, options);
    return chosen;
  }

  Model read(std::string bytes, const fs::path& path, const ReadOptions& options) {
    const Format& format = input_format(bytes, path, options);
    return format.read({{options, constants, findings}, path, std::move(bytes)});
  }

  void require_known_constants(const fs::path& path) const {
    for (const auto& constant : constants) {
      const std::string& name = constant.first;
      bool is_known = model.syntax && find_named(model.syntax->definitions, name) != nullptr;
      for (const Objective& objective : objectives) is_known |= objective.declares_constant(name);
      if (is_known) continue;
      fail<InputError>("{}: --const sets {}, but there is no such constant", display_name(path),
                       quote(name));
    }
  }
};

void warn_of(const Findings& findings, const ReadOptions& options) {
  for (const std::string& line : findings.warnings(options.warn_of_rounding)) {
    if (options.on_warning) options.on_warning(line);
  }
}

std::vector<Game> games_from(std::string bytes, const fs::path& path,
                             const std::vector<std::string>& properties,
                             const ReadOptions& options) {
  Reading reading(std::move(bytes), path, properties, options, 1);
  warn_of(reading.findings, options);
  std::vector<Game> games;
  games.reserve(properties.size());
  for (const Objective& objective : reading.objectives) {
    Findings findings;
    games.emplace_back(
        GameData(reading.model.arena,
                 objective.question_for(reading.model, {options, reading.constants, findings})));
    warn_of(findings, options);
  }
  return games;
}

}  // namespace

std::vector<Game> read_games(const fs::path& path, const std::vector<std::string>& properties,
                             const ReadOptions& options) {
  return games_from(read_bytes(path, options.max_bytes), path, properties, options);
}

Game read_game(const fs::path& path, const ReadOptions& options) {
  return read_games(path, {options.property}, options).front();
}

Game read_game_from(std::string bytes, const fs::path& path, const ReadOptions& options) {
  return games_from(std::move(bytes), path, {options.property}, options).front();
}

Inspection inspect_model(const fs::path& path, const std::vector<std::string>& properties,
                         const ReadOptions& options) {
  constexpr std::size_t findings_listed = 1000;
  Reading reading(read_bytes(path, options.max_bytes), path, properties, options, findings_listed);
  for (const Objective& objective : reading.objectives) {
    if (objective.applies_to(reading.model))
      objective.question_for(reading.model, {options, reading.constants, reading.findings});
  }
  for (const auto kind : {Findings::rounded_probability, Findings::cancelled_probability}) {
    for (const std::string& line : reading.findings.lines(kind)) {
      if (options.on_warning) options.on_warning(line);
    }
  }
  const Graph& graph = reading.model.arena->graph;
  return {graph.state_count(), graph.action_count(), graph.transition_count(),
          reading.findings.faults()};
}

std::string property_text(const fs::path& path, std::string_view property,
                          const ReadOptions& options) {
  ReadOptions silent = options;
  silent.on_warning = nullptr;
  return Objective(path, property, silent).text();
}

}  // namespace ssggen

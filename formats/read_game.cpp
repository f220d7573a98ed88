#include "formats/read_game.hpp"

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

/// A file on its way to a game.
struct Reading {
  Reading(std::string bytes, const fs::path& path, const ReadOptions& options,
          std::size_t findings_listed)
      : constants(parse_constants(options.constants)),
        objective(path, options),
        findings(findings_listed) {
    const Format& format = input_format(bytes, path, options);
    model = format.read({path, std::move(bytes), options, constants, findings});
    for (const auto& constant : constants) {
      const std::string& name = constant.first;
      const bool is_in_model =
          model.syntax && find_named(model.syntax->definitions, name) != nullptr;
      if (is_in_model || objective.declares_constant(name) || options.ignore_unknown_constants)
        continue;
      fail<InputError>("{}: --const sets {}, but there is no such constant", display_name(path),
                       quote(name));
    }
  }

  ConstantTexts constants;
  Objective objective;
  Findings findings;
  Model model;
};

}  // namespace

Game read_game_from(std::string bytes, const fs::path& path, const ReadOptions& options) {
  Reading reading(std::move(bytes), path, options, 1);
  if (options.on_warning) {
    for (const std::string& line : reading.findings.lines()) options.on_warning(line);
  }
  return reading.objective.apply(std::move(reading.model), reading.constants);
}

Game read_game(const fs::path& path, const ReadOptions& options) {
  return read_game_from(read_bytes(path, options.max_bytes), path, options);
}

Inspection inspect_model(const fs::path& path, const ReadOptions& options) {
  constexpr std::size_t findings_listed = 1000;
  Reading reading(read_bytes(path, options.max_bytes), path, options, findings_listed);
  const GameGraph& graph = reading.model.data.graph;
  Inspection inspection{graph.state_count(), graph.action_count(), graph.transition_count(),
                        reading.findings.lines()};
  if (reading.objective.applies_to(reading.model))
    reading.objective.apply(std::move(reading.model), reading.constants);
  return inspection;
}

}  // namespace ssggen

#include "formats/writing/conversion.hpp"

#include "core/game_data.hpp"
#include "core/graph_analysis/sccs.hpp"
#include "formats/dialect.hpp"
#include "formats/writing/side_files.hpp"
#include "formats/writing/written_property.hpp"
#include "formats/writing/written_rewards.hpp"
#include "ssggen/version.hpp"
#include "support/fail.hpp"
#include "support/text.hpp"

namespace ssggen {

const Format& conversion_format(std::string_view name, const std::filesystem::path& output) {
  refuse_picture(output);
  if (name.empty() && output != "-" && format_of_path(output) == nullptr) {
    fail<UsageError>(
        "{} names no format; end it in .prism, .tra, .umb, .drn, .jani, .ssg, .npz or .dot, or "
        "give --format",
        quote(output.native()));
  }
  return output_format(name, output);
}

std::vector<std::string> conversion_comments(const Game& game, const std::string& maker) {
  std::vector<std::string> comments = {fmt::format("{}{}: {}", maker_comment, version(), maker),
                                       std::string(property_comment) + game.property()};
  if (game.is_rounded())
    comments.push_back(std::string(rounding_comment) +
                       "a probability of the source is irrational or too long");
  return comments;
}

std::vector<std::string> losses_in_writing(const Game& game, const Property& property,
                                           const WriteOptions& options) {
  std::vector<std::string> losses;
  if (property.threshold || (property.selection == Property::Selection::greatest &&
                             game.initial_states().size() > 1 && options.format != "jani"))
    losses.emplace_back(
        "the written property asks for the value, without this one's threshold or filter");
  if ((options.names || game.data().arena.are_names_written) &&
      std::ranges::find(property.stopped, true) != property.stopped.end())
    losses.emplace_back(
        "the states that break the until become absorbing, so other properties may get other "
        "answers than from the model");
  if (options.all_rewards) {
    for (const std::string& fault : faults_in_rewards(game.data().arena))
      losses.push_back(fault + "; so these rewards are left out");
  }
  if (dialect_named(options.dialect) == Dialect::storm && options.format != "jani" &&
      written_as(game, named(formats(), options.format, "format"), options)
              .property.find("[ Fc ") != std::string::npos)
    losses.emplace_back("the written property has the path Fc, which Storm does not know");
  if (options.format == "npz" && first_choice_of(game, Player::minimizer) != none &&
      first_choice_of(game, Player::maximizer) == none)
    losses.emplace_back(
        "the choices are Minimizer's, and most libraries maximise; negate R for those");
  if (options.format == "prism" || options.format == "jani") {
    const std::size_t lost =
        game.state_count() -
        reachable_from(game.data().masked_arena().graph, game.initial_states(), [](State) {
          return true;
        }).size();
    if (lost > 0)
      losses.push_back(fmt::format("whatever reads {} will skip the {}",
                                   options.format == "jani" ? "JANI" : "the PRISM language",
                                   counted(lost, "unreachable state")));
  }
  return losses;
}

std::string model_type_words(const WriteOptions& options) {
  return (options.model_type.empty() ? "" : " --model-type " + options.model_type) +
         (options.dialect.empty() ? "" : " --dialect " + options.dialect);
}

}  // namespace ssggen

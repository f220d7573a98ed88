#include "cli/to_order.hpp"

#include "core/game_data.hpp"
#include "corpus/likeness.hpp"
#include "generator/constructions.hpp"
#include "generator/tailoring/totals.hpp"
#include "support/fail.hpp"
#include "support/text.hpp"

namespace ssggen::cli {

void make_like(const ListedGame& model, const Arguments& arguments, Recipe& recipe,
               Console& console) {
  arguments.forbid_together("like", "preset");
  for (const char* option : {"guideline", "family", "size"})
    arguments.forbid_together("like", option);
  const std::vector<AskedGame> asked = read_listed(model, WithoutQuestion::keep);
  if (asked.size() != 1)
    fail<UsageError>("--like takes one property, and there are {}", asked.size());
  const Game& game = asked[0].game;
  if (game.data().has_question()) {
    console.note(fmt::format("property: {}", printable(game.property())));
    if (game.objective() != Objective::reachability && !arguments.has("rewards"))
      console.warn("the features are copied, but no rewards; --rewards 1..10 gives some");
  } else {
    console.warn(
        fmt::format("{} has no question that ssggen can answer, so the values, owners and MECs are "
                    "not its own; --property gives one",
                    display_name(model.path)));
  }
  const tailoring::Request typed(join(arguments.texts("features"), ","));
  if (!arguments.has("states") && typed.find("states") == nullptr)
    recipe.set("states", std::to_string(game.state_count()));
  const tailoring::Request fixed(recipe.get("features"));
  recipe.set(
      "features",
      request_like(analyze(game, model.options.monitor), count_of(recipe, "states"), fixed).text());
}

void put_typed_features_first(const Arguments& arguments, Recipe& recipe) {
  tailoring::Request typed(join(arguments.texts("features"), ","));
  typed.remove("states");
  if (typed.wishes().empty() || !is_tailored(recipe)) return;
  const tailoring::Request all(recipe.get("features"));
  recipe.set("features", nearest_possible(all.wishes(), count_of(recipe, "states"), typed).text());
}

void report_features(const Recipe& recipe, const Game& game, const std::string& name,
                     Console& console) {
  if (console.is_quiet() || !is_tailored(recipe)) return;
  const tailoring::Request request(recipe.get("features"));
  if (request.wishes().empty()) return;
  std::vector<std::vector<std::string>> rows = {{"feature", "asked", "got"}};
  std::vector<std::string> missed;
  for (const Fulfilment& row : fulfilment_of(request, analyze(game))) {
    const std::string_view feature = row.wish.feature->name;
    rows.push_back({std::string(feature), short_number(nearest_double(row.wish.value)),
                    short_number(row.got)});
    if (!row.is_met())
      missed.push_back(fmt::format("{} is {} for {}", feature, rows.back()[2], rows.back()[1]));
  }
  if (name.empty()) console.note(trim(text_table(rows)));
  if (!missed.empty())
    console.warn(fmt::format("{} misses what was asked: {}", name.empty() ? "the game" : name,
                             listing(missed, "and")));
}

}  // namespace ssggen::cli

#include "formats/explicit/header.hpp"

#include "formats/refusal.hpp"

namespace ssggen {
namespace {

void read_storm_type(const Source& source, LineScanner& scanner, TransitionHeader& header) {
  const std::string_view word = scanner.word("the model's type", "#");
  const std::string type = lower_case(word);
  if (type == "ctmc" || type == "ctmdp" || type == "ma")
    refuse_continuous_time(source.place(header.offset));
  if (type != "dtmc" && type != "mdp")
    source.fail_at(header.offset, "expected the number of states, dtmc or mdp, found {}",
                   quote(word));
  header.is_storm = true;
  header.has_choices = type == "mdp";
}

void read_counts(const Source& source, LineScanner& scanner, TransitionHeader& header) {
  header.states = scanner.number("the number of states");
  if (header.states == 0) {
    source.fail_at(
        header.offset,
        "a game needs at least one state; a .tra starts with its counts, or with dtmc or mdp");
  }
  header.has_players = scanner.accept(':');
  if (header.has_players) header.players = scanner.number("the number of players");
  header.transitions = scanner.number("the number of choices or transitions");
  header.has_choices = header.has_players || !scanner.at_row_end();
  if (!header.has_choices) return;
  header.choices = header.transitions;
  header.transitions = scanner.number("the number of transitions");
  if (!header.has_players && is_digit(source.text().data()[scanner.offset()]))
    refuse_kind(source.place(scanner.offset()), "partially observable models");
}

/// As in PRISM, a first row with no probability makes the model a labelled transition system.
bool lacks_probability(LineScanner scanner) {
  while (scanner.next_row() && scanner.accept_word("-")) scanner.rest_of_row();
  for (int field = 0; field < 3; ++field) {
    if (scanner.at_row_end()) return false;
    scanner.word("");
  }
  const std::string_view rest = scanner.rest_of_row();
  return rest.empty() || is_letter(rest[0]) || rest[0] == '_';
}

}  // namespace

TransitionHeader read_transition_header(const Source& source, LineScanner& scanner) {
  scanner.next_row();
  TransitionHeader header{.offset = scanner.offset()};
  for (const std::string_view kind :
       {"CTMC", "CTMDP", "CSG", "POMDP", "IMDP", "IDTMC", "IPOMDP", "PTA", "POPTA"}) {
    const std::size_t at =
        source.text().substr(0, header.offset).find(fmt::format("Transitions ({})", kind));
    if (at == std::string::npos) continue;
    refuse_kind(source.place(at), fmt::format("{} models", kind),
                kind.starts_with("CT") || kind.ends_with("PTA") ? Cause::timed : Cause::other_kind);
  }
  if (is_letter(source.text().data()[header.offset])) {
    read_storm_type(source, scanner, header);
  } else {
    read_counts(source, scanner, header);
  }
  scanner.end_row();
  if (header.has_players || !header.has_choices) return header;
  header.players = 1;
  header.has_probabilities =
      header.is_storm || header.choices != header.transitions || !lacks_probability(scanner);
  return header;
}

}  // namespace ssggen

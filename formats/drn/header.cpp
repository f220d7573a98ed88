#include "formats/drn/header.hpp"

#include <set>

#include "formats/refusal.hpp"

namespace ssggen::drn {
namespace {

class HeaderReader {
 public:
  HeaderReader(const Source& source, LineScanner& scanner) : source_(source), scanner_(scanner) {}

  Header read() && {
    for (std::string_view key = next_key(); key != "@model"; key = next_key()) {
      if (!seen_.insert(key).second) source_.fail_at(offset_, "{} is given twice", quote(key));
      read_entry(key);
    }
    scanner_.end_row();
    for (const char* key : {"@type", "@nr_states"}) {
      if (!seen_.contains(key)) source_.fail_at(offset_, "{} must come before @model", key);
    }
    return std::move(header_);
  }

 private:
  std::string_view next_key() {
    scanner_.next_row();
    offset_ = scanner_.offset();
    const std::string_view key = scanner_.word("a line such as @type: MDP, or @model", ":");
    scanner_.accept(':');
    return key;
  }

  /// Moves to the entry's next value; false if the next entry comes first.
  bool has_value() { return scanner_.next_row() && source_.text()[scanner_.offset()] != '@'; }

  std::uint32_t read_count(std::string_view meaning) {
    scanner_.next_row();
    offset_ = scanner_.offset();
    const std::uint32_t count = scanner_.number(meaning);
    scanner_.end_row();
    return count;
  }

  [[noreturn]] void refuse(std::string_view models) const {
    refuse_kind(source_.place(offset_), models);
  }

  void read_entry(std::string_view key) {
    if (key == "@type") {
      read_type(scanner_.rest_of_row());
    } else if (key == "@value_type") {
      read_value_type(scanner_.rest_of_row());
    } else if (key == "@parameters") {
      if (has_value()) refuse("parametric models");
    } else if (key == "@placeholders") {
      while (has_value()) read_placeholder();
    } else if (key == "@reward_models") {
      if (!has_value()) return;
      const std::string_view names = scanner_.rest_of_row();
      const std::size_t start = std::max(source_.text().rfind('\n', source_.offset_of(names)) + 1,
                                         offset_ + key.size() + 1);
      header_.reward_names =
          source_.text().substr(start, source_.offset_of(names) + names.size() - start);
    } else if (key == "@nr_states") {
      header_.states = read_count("the number of states");
      header_.states_offset = offset_;
      if (header_.states == 0) source_.fail_at(offset_, "a game needs at least one state");
    } else if (key == "@nr_choices") {
      // Storm takes a count of 0 for an unknown count.
      if (const std::uint32_t count = read_count("the number of choices")) header_.choices = count;
    } else {
      source_.fail_at(offset_, "expected a line such as @type: MDP, or @model, found {}",
                      quote(key));
    }
  }

  void read_type(std::string_view text) {
    const std::string type = lower_case(text);
    if (type == "ctmc" || type.starts_with("markov"))
      refuse_continuous_time(source_.place(offset_));
    if (type == "pomdp") refuse("partially observable models");
    if (type == "smg" || type == "s2pg") refuse("drn names no players, so games in it");
    if (type != "dtmc" && type != "mdp")
      source_.fail_at(offset_, "expected the type DTMC or MDP, found {}", quote(text));
    header_.is_chain = type == "dtmc";
  }

  void read_value_type(std::string_view type) const {
    if (type.ends_with("interval")) refuse("interval models");
    if (type == "parametric") refuse("parametric models");
    if (type != "double" && type != "rational")
      source_.fail_at(offset_, "expected the value type double or rational, found {}", quote(type));
  }

  void read_placeholder() {
    const std::string_view name = scanner_.word("a placeholder", ":");
    const std::size_t offset = source_.offset_of(name);
    if (!name.starts_with('$'))
      source_.fail_at(offset, "expected a placeholder such as $0, found {}", quote(name));
    scanner_.expect(':');
    if (!header_.placeholders.emplace(name, scanner_.rest_of_row()).second)
      source_.fail_at(offset, "{} is given twice", quote(name));
  }

  const Source& source_;
  LineScanner& scanner_;
  Header header_;
  std::set<std::string_view> seen_;
  std::size_t offset_ = 0;
};

}  // namespace

Header read_header(const Source& source, LineScanner& scanner) {
  return HeaderReader(source, scanner).read();
}

}  // namespace ssggen::drn

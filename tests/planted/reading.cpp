#include <fstream>
#include <map>
#include <sstream>

#include "tests/planted/faults.hpp"
#include "tests/planted/model.hpp"

namespace planted {
namespace {

std::vector<std::string> words_of(const std::string& line) {
  std::vector<std::string> words(1);
  for (const char letter : line) {
    if (letter != ' ' && letter != ':' && letter != '\r') {
      words.back() += letter;
    } else if (!words.back().empty()) {
      words.emplace_back();
    }
  }
  if (words.back().empty()) words.pop_back();
  return words;
}

bool next_line(std::istream& file, std::string& line) {
  while (std::getline(file, line) && (line[0] == '#' || line[0] == '/')) continue;
  return !file.fail();
}

std::size_t mask_of(const char* narrow, const char* wide) {
  return has(narrow) ? 0xff : has(wide) ? 0xffff : ~std::size_t{0};
}

Real chance_in(const std::string& word) {
  static const bool ignores_exponent = has("ignores-exponent");
  static const bool needs_digit = has("needs-leading-digit");
  static const bool is_cut = has("nine-digits");
  static const bool is_single = has("single-precision");
  if (needs_digit && word[0] == '.') throw std::runtime_error("no number: " + word);
  if (is_single) return std::stof(word);
  if (ignores_exponent) return std::stold(word.substr(0, word.find_first_of("eE")));
  return std::stold(is_cut && word.find_first_of("eE") == std::string::npos ? word.substr(0, 11)
                                                                            : word);
}

void spoil(Choice& choice) {
  static const std::size_t most = mask_of("8-bit-successor-count", "16-bit-successor-count");
  static const bool overwrites = has("overwrites-successor");
  static const bool drops_tiny = has("drops-tiny");
  static const bool checks_sum = has("exact-sum-check");
  static const bool needs_order = has("sorted-successors-only");
  choice.resize(choice.size() & most);
  double sum = 0;
  for (std::size_t index = 0; index < choice.size(); ++index) {
    const bool has_next = index + 1 < choice.size();
    sum += static_cast<double>(choice[index].chance);
    if ((drops_tiny && choice[index].chance < 1e-9L) ||
        (has_next && overwrites && choice[index + 1].to == choice[index].to) ||
        (has_next && needs_order && choice[index + 1].to < choice[index].to))
      choice[index].chance = 0;
  }
  if (checks_sum && sum != 1) throw std::runtime_error("the probabilities do not sum to 1");
  std::erase_if(choice, [](const Edge& edge) { return edge.chance == 0; });
}

/// Returns each state's player.
std::vector<int> read_transitions(const std::string& path, Model& model) {
  std::ifstream file(path);
  std::string line;
  next_line(file, line);
  const bool has_players = line.find(':') != std::string::npos;
  const bool has_choices = words_of(line).size() > 2;
  model.choices.resize(std::stoul(line));
  std::vector<int> players(model.size(), 0);
  const std::size_t state_mask = mask_of("8-bit-states", "16-bit-states");
  const std::size_t action_mask = mask_of("8-bit-actions", "16-bit-actions");
  while (next_line(file, line)) {
    const std::vector<std::string> words = words_of(line);
    auto word = words.begin();
    const std::size_t state = std::stoul(*word++);
    if (has_players) players[state] = std::stoi(*word++);
    const std::size_t action = has_choices ? std::stoul(*word++) : 0;
    if (action > action_mask) continue;
    model.choices[state].resize(action + 1);
    model.choices[state][action].push_back({std::stoul(word[0]) & state_mask, chance_in(word[1])});
  }
  for (std::size_t state = 0; state < model.size(); ++state) {
    if (model.choices[state].empty() && has("deadlock-crash"))
      throw std::runtime_error("a state has no choice");
    if (model.choices[state].empty()) model.choices[state] = {{{state, 1}}};
    for (Choice& choice : model.choices[state]) spoil(choice);
  }
  return players;
}

void read_labels(const std::string& path, bool is_until, Model& model) {
  std::ifstream file(path);
  std::string line;
  next_line(file, line);
  std::map<int, std::string> names;
  for (const std::string& word : words_of(line)) {
    std::string& name = names[std::stoi(word)] = word.substr(word.find('"') + 1);
    name.pop_back();
    if (has("label-by-prefix") && name.starts_with("target")) name = "target";
  }
  if (has("label-2-is-target")) names = {{0, "init"}, {2, "target"}};
  const bool reads_one_digit = has("one-digit-labels");
  model.is_target.resize(model.size());
  while (next_line(file, line)) {
    const std::vector<std::string> words = words_of(line);
    const std::size_t state = std::stoul(words[0]);
    for (std::size_t index = 1; index < words.size(); ++index) {
      const std::string& name =
          names[reads_one_digit ? words[index][0] - '0' : std::stoi(words[index])];
      if (name == "init" && !has("starts-in-state-0")) model.initial = state;
      if (name == "target" && has("last-target-only")) model.is_target.assign(model.size(), 0);
      if (name == "target") model.is_target[state] = 1;
      if (name == "avoid" && is_until)
        model.choices[state].assign(model.choices[state].size(), {{state, 1}});
    }
  }
}

}  // namespace

Model read_model(const std::string& transitions, const std::string& labels,
                 const std::string& property) {
  std::ifstream file(property);
  std::string question;
  next_line(file, question);
  const auto says = [&](const char* text) { return question.find(text) != std::string::npos; };

  Model model;
  const std::vector<int> players = read_transitions(transitions, model);
  read_labels(labels, says(" U "), model);
  model.is_safety = says("G !");
  const int asked = says("<<2>>") && !has("first-player-is-asked") ? 1 : 0;
  const int maximizer = has("first-player-maximises")     ? 0
                        : says("Pmin") == model.is_safety ? asked
                                                          : 1 - asked;
  for (const int player : players) model.maximises.push_back(player == maximizer ? 1 : 0);
  return model;
}

}  // namespace planted

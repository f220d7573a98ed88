// A test case as text. Unlike the formats' own writers, these keep every untidiness.
#pragma once

#include "cases/test_case.hpp"

namespace ssggen::cases {

struct Label {
  std::string name;
  StateSet states;
};

/// All labels of the file, in its order. `first` are the format's built-in ones.
std::vector<Label> labels_of(const EditableGame& game, const TestCase& test,
                             std::vector<Label> first);
/// The first letter of the labels of a state's actions, which tells its player.
char letter_of_actions(const TestCase& test, const EditableGame::Node& node);

std::string transition_file(const TestCase& test);
std::string label_file(const TestCase& test);
std::string state_reward_file(const TestCase& test);
std::string transition_reward_file(const TestCase& test);
std::string prism_file(const TestCase& test);

std::string with_line_ends(std::string text, const Spelling& spelling);

}  // namespace ssggen::cases

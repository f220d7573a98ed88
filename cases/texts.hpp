// A test case as text. Unlike the formats' own writers, these keep every untidiness.
#pragma once

#include "cases/test_case.hpp"

namespace ssggen::cases {

std::string transition_file(const TestCase& test);
std::string label_file(const TestCase& test);
std::string state_reward_file(const TestCase& test);
std::string transition_reward_file(const TestCase& test);
std::string prism_file(const TestCase& test);

std::string with_line_ends(std::string text, const Spelling& spelling);

}  // namespace ssggen::cases

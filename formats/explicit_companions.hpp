// The files beside a .tra: labels (.lab) and state variables (.sta).
#pragma once

#include "formats/model.hpp"
#include "support/source.hpp"

namespace ssggen {

struct LabelFile {
  std::map<std::string, std::vector<State>> states_by_label;
  State initial_state = none;
  State highest_state = 0;
};

LabelFile read_label_file(const Source& source, std::uint32_t state_count);
StateTable read_state_file(const Source& source, std::uint32_t state_count);

}  // namespace ssggen

#pragma once

#include <string>

namespace ssggen::test {

/// The flag for the solver of tests/planted/.
inline std::string planted_solver(std::string_view fault) {
  return " --solver 'planted_solver " + std::string(fault) + " {model} {labels} {props} {values}' ";
}

}  // namespace ssggen::test

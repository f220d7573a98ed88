// The package passes options as a dictionary, by the name of their flag and with the text that a
// command line would have. Here that becomes Arguments.
#pragma once

#include <pybind11/pybind11.h>
#include <pybind11/stl.h>

#include "harness/arguments/arguments.hpp"

template <>
struct pybind11::detail::type_caster<ssggen::Arguments> {
  PYBIND11_TYPE_CASTER(ssggen::Arguments, const_name("dict[str, bytes]"));

  bool load(handle source, bool) {
    for (auto& [flag, text] : source.cast<std::map<std::string, std::string>>())
      value.values[flag] = {std::move(text)};
    return true;
  }
};

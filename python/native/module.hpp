// The module `ssggen._native`. Only the package calls it, and `_native.pyi` has its signatures. Its
// classes stay private, since pybind11 lets Python make objects that were never constructed.
#pragma once

#include "python/native/conversions.hpp"
#include "python/native/long_call.hpp"
#include "ssggen/game.hpp"

namespace ssggen::python {

void bind_game(py::module_& module);
void bind_command_call(py::module_& module);
void bind_builder(py::module_& module);
void bind_certificates(py::module_& module);
void bind_files(py::module_& module);
void bind_generating(py::module_& module);
void bind_solving(py::module_& module);
void bind_analysing(py::module_& module);
void bind_testing(py::module_& module);
void bind_comparing(py::module_& module);

}  // namespace ssggen::python

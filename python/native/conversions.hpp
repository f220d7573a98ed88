// Values between C++ and Python. All of it needs the GIL.
#pragma once

#include <pybind11/pybind11.h>
#include <pybind11/stl.h>

#include <filesystem>

#include "ssggen/solve.hpp"
#include "support/amount.hpp"
#include "support/record.hpp"

namespace ssggen::python {

namespace py = pybind11;

/// Stray bytes are read as Latin-1, as in the program's output.
py::str to_text(std::string_view text);
/// As `os.fsdecode` would.
py::str to_path(const std::filesystem::path& path);
/// A Fraction, or `math.inf`.
py::object to_fraction(const Amount& number);
/// With the keys and values of its JSON.
py::dict to_dict(const Record& record);

py::list to_texts(const std::vector<std::string>& texts);
py::list to_paths(const std::vector<std::filesystem::path>& paths);
py::list to_dicts(const std::vector<Record>& records);
/// Those that exist, as absolute paths.
py::list to_existing_paths(const std::vector<std::filesystem::path>& paths);

/// True for an int or a Fraction.
bool is_exact_number(py::handle number);
/// Any other number stands for the decimal that Python prints. Throws UsageError.
Amount amount_from(py::handle number);
Rational rational_from(py::handle number);
/// Throws IndexError unless it is from 0 and below `count`.
std::uint32_t index_from(py::handle index, std::uint64_t count, std::string_view noun);

/// A read-only NumPy array on memory that `owner` keeps. `kind` is NumPy's letter for the type.
py::object view_of_memory(const void* data, std::size_t count, char kind, std::size_t width,
                          std::shared_ptr<const void> owner);

/// `std::uint8_t` is shown as `bool`.
template <class Number>
py::object view_of(const std::vector<Number>& numbers, std::shared_ptr<const void> owner) {
  const char kind = std::is_floating_point_v<Number> ? 'f' : sizeof(Number) == 1 ? 'b' : 'u';
  return view_of_memory(numbers.data(), numbers.size(), kind, sizeof(Number), std::move(owner));
}

template <class Number>
py::object to_array(std::vector<Number> numbers) {
  const auto owner = std::make_shared<const std::vector<Number>>(std::move(numbers));
  return view_of(*owner, owner);
}

/// A row of two bounds for each iteration.
inline py::object trace_array(const std::vector<Solution::Iterate>& trace) {
  std::vector<double> bounds;
  for (const auto [lower, upper] : trace) bounds.insert(bounds.end(), {lower, upper});
  return to_array(std::move(bounds)).attr("reshape")(-1, 2);
}

}  // namespace ssggen::python

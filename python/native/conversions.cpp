#include "python/native/conversions.hpp"

#include <cmath>

#include "support/fail.hpp"
#include "support/numbers.hpp"
#include "support/text.hpp"

namespace ssggen::python {

namespace {

py::object checked(PyObject* result) {
  if (result == nullptr) throw py::error_already_set();
  return py::reinterpret_steal<py::object>(result);
}

// Integers go in base 16, since Python limits the length of decimal ones.
py::object to_int(const mpz_class& number) {
  return checked(PyLong_FromString(number.get_str(16).c_str(), nullptr, 16));
}

mpz_class integer_from(py::handle number) {
  return mpz_class(checked(PyNumber_ToBase(number.ptr(), 16)).cast<std::string>(), 0);
}

struct CellToPython {
  py::object operator()(std::monostate) const { return py::none(); }
  py::object operator()(double number) const {
    if (number == std::trunc(number) && std::abs(number) < 1e15)
      return py::int_(static_cast<std::int64_t>(number));
    return py::float_(number);
  }
  py::object operator()(const std::string& text) const { return to_text(text); }
  py::object operator()(const std::vector<std::string>& texts) const { return to_texts(texts); }
  py::object operator()(const Counters& counters) const { return py::dict(py::cast(counters)); }
  py::object operator()(const NamedNumbers& numbers) const { return py::dict(py::cast(numbers)); }
  py::object operator()(const auto& other) const { return py::cast(other); }
};

}  // namespace

py::str to_text(std::string_view text) { return valid_utf8(text); }

py::str to_path(const std::filesystem::path& path) {
  return checked(PyUnicode_DecodeFSDefault(path.c_str()));
}

py::object to_fraction(const Amount& number) {
  if (number.is_infinite()) return py::float_(HUGE_VAL);
  return py::module_::import("fractions")
      .attr("Fraction")(to_int(number.number().get_num()), to_int(number.number().get_den()));
}

py::dict to_dict(const Record& record) {
  py::dict row;
  for (const Field& field : record) {
    if (!field.is_optional || !std::holds_alternative<std::monostate>(field.cell))
      row[to_text(field.name)] = std::visit(CellToPython(), field.cell);
  }
  return row;
}

py::list to_texts(const std::vector<std::string>& texts) {
  py::list list;
  for (const std::string& text : texts) list.append(to_text(text));
  return list;
}

py::list to_paths(const std::vector<std::filesystem::path>& paths) {
  py::list list;
  for (const std::filesystem::path& path : paths) list.append(to_path(path));
  return list;
}

py::list to_dicts(const std::vector<Record>& records) {
  py::list list;
  for (const Record& record : records) list.append(to_dict(record));
  return list;
}

py::list to_existing_paths(const std::vector<std::filesystem::path>& paths) {
  py::list list;
  for (const std::filesystem::path& path : paths) {
    if (std::error_code ignored; std::filesystem::exists(path, ignored))
      list.append(to_path(std::filesystem::absolute(path)));
  }
  return list;
}

bool is_exact_number(py::handle number) { return py::hasattr(number, "denominator"); }

Amount amount_from(py::handle number) {
  if (is_exact_number(number)) {
    Rational exact(integer_from(number.attr("numerator")),
                   integer_from(number.attr("denominator")));
    if (exact.get_den() == 0) fail<UsageError>("a fraction has the denominator 0");
    exact.canonicalize();
    return exact;
  }
  const std::string text = py::str(number);
  if (const std::optional<Amount> amount = parse_amount(text)) return *amount;
  fail<UsageError>("{} is no number such as 0.25 or 1/4", quote(text));
}

Rational rational_from(py::handle number) {
  const Amount amount = amount_from(number);
  if (amount.is_infinite()) fail<UsageError>("a probability or reward cannot be infinite");
  return amount.number();
}

std::uint32_t index_from(py::handle index, std::uint64_t count, std::string_view noun) {
  const Py_ssize_t number = PyNumber_AsSsize_t(index.ptr(), PyExc_IndexError);
  if (number == -1 && PyErr_Occurred() != nullptr) throw py::error_already_set();
  if (number < 0 || static_cast<std::uint64_t>(number) >= count)
    throw py::index_error(fmt::format("there is no {} {}", noun, number));
  return static_cast<std::uint32_t>(number);
}

// Through NumPy's array interface, since py::array of pybind11 before 2.12 misreads NumPy 2.
py::object view_of_memory(const void* data, std::size_t count, char kind, std::size_t width,
                          std::shared_ptr<const void> owner) {
  using Owner = std::shared_ptr<const void>;
  using py::arg;
  const py::capsule keeper(new Owner(std::move(owner)),
                           [](void* kept) { delete static_cast<Owner*>(kept); });
  // An empty vector may have no address, and NumPy wants one.
  const auto address = reinterpret_cast<std::uintptr_t>(count > 0 ? data : keeper.get_pointer());
  const py::dict interface(
      arg("version") = 3, arg("shape") = py::make_tuple(count),
      arg("typestr") = fmt::format("{}{}{}", width == 1 ? '|' : '<', kind, width),
      arg("data") = py::make_tuple(address, true));
  const py::object source = py::module_::import("types").attr("SimpleNamespace")(
      arg("__array_interface__") = interface, arg("keeper") = keeper);
  return py::module_::import("numpy").attr("asarray")(source);
}

}  // namespace ssggen::python

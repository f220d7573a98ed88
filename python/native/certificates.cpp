#include "corpus/game_bytes.hpp"
#include "formats/writing/overwrite_checks.hpp"
#include "python/native/module.hpp"
#include "solver/certificates/verdict.hpp"
#include "support/fail.hpp"

namespace ssggen::python {

namespace {

using SharedCertificate = std::shared_ptr<Certificate>;
using Objects = std::vector<py::object>;

Certificate certificate_from(const Objects& lower, const Objects& upper, const Objects& actions) {
  if (lower.size() != upper.size() || lower.size() != actions.size())
    fail<UsageError>(
        "there are {} lower bounds, {} upper bounds and {} actions; give one of each for each "
        "state",
        lower.size(), upper.size(), actions.size());
  Certificate certificate;
  const auto add_bound = [&](py::handle number) {
    const Amount bound = amount_from(number);
    if (bound.is_infinite() && certificate.infinity) return *certificate.infinity;
    if (bound.is_infinite()) certificate.infinity = size32(certificate.numbers);
    certificate.numbers.push_back(bound.if_finite().value_or(-1));
    return size32(certificate.numbers) - 1;
  };
  for (std::size_t state = 0; state < lower.size(); ++state)
    certificate.rows.push_back({add_bound(lower[state]), add_bound(upper[state]),
                                index_from(actions[state], none, "action")});
  return certificate;
}

template <auto Bound>
py::tuple bounds_in(const Certificate& certificate) {
  Objects numbers(certificate.numbers.size());
  py::list bounds;
  for (const Certificate::Row& row : certificate.rows) {
    if (PyErr_CheckSignals() != 0) throw py::error_already_set();
    const std::uint32_t index = row.*Bound;
    if (!numbers[index])
      numbers[index] = to_fraction(index == certificate.infinity ? Amount::infinity()
                                                                 : certificate.numbers[index]);
    bounds.append(numbers[index]);
  }
  return py::tuple(bounds);
}

py::object actions_in(const Certificate& certificate) {
  std::vector<std::uint32_t> actions(certificate.rows.size());
  std::ranges::transform(certificate.rows, actions.begin(), &Certificate::Row::action);
  return to_array(std::move(actions));
}

py::dict verify_certificate(const Game& game, const SharedCertificate& certificate,
                            const Arguments& flags) {
  const CertificateVerdict found = long_call(
      flags, [=](LongCall& call) { return verdict_on(game, *certificate, call.monitor()); });
  const auto& fault = found.fault(flags.has("strategies"));
  py::dict verdict(py::arg("valid") = !fault, py::arg("holds") = found.holds);
  if (fault) {
    verdict["state"] = fault->state;
    verdict["rule"] = fault->rule;
  }
  if (found.bounds) {
    const auto& [lower, upper] = *found.bounds;
    verdict["lower"] = to_fraction(lower);
    verdict["upper"] = to_fraction(upper);
  }
  return verdict;
}

}  // namespace

void bind_certificates(py::module_& module) {
  py::class_<Certificate, SharedCertificate>(module, "Certificate", py::module_local())
      .def(py::init(&certificate_from))
      .def("lower", bounds_in<&Certificate::Row::lower>)
      .def("upper", bounds_in<&Certificate::Row::upper>)
      .def("actions", actions_in)
      .def("to_bytes",
           [](const Certificate& certificate) {
             return py::bytes(certificate_to_bytes(certificate));
           })
      .def("write", [](const SharedCertificate& certificate, const std::string& path) {
        LongCall::run({}, [=](LongCall&) {
          refuse_replacing_models("the certificate", path, true);
          write_certificate(*certificate, path);
        });
      });
  module.def("read_certificate", [](const std::string& path) {
    return long_call({}, [=](LongCall&) { return read_certificate(path); });
  });
  module.def("certificate_from_bytes", certificate_from_bytes);
  module.def("verify", verify_certificate);
}

}  // namespace ssggen::python

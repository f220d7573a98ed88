#include "python/native/module.hpp"

#include "ssggen/error.hpp"
#include "ssggen/version.hpp"

namespace ssggen::python {
namespace {

void raise_as(const char* name, const std::exception& error) {
  PyErr_SetObject(package_hook(name).ptr(),
                  package_hook("in_keywords")(to_text(error.what())).ptr());
}

void translate(std::exception_ptr thrown) {
  try {
    std::rethrow_exception(std::move(thrown));
  } catch (const UsageError& error) {
    raise_as("UsageError", error);
  } catch (const InputError& error) {
    raise_as("InputError", error);
  } catch (const OutputError& error) {
    raise_as("OutputError", error);
  } catch (const NotAchieved& error) {
    raise_as("NotAchieved", error);
  } catch (const Timeout& error) {
    raise_as("Timeout", error);
  } catch (const Error& error) {
    raise_as("Error", error);
  } catch (const std::filesystem::filesystem_error& error) {
    raise_as("Error", error);
  }
}

}  // namespace
}  // namespace ssggen::python

PYBIND11_MODULE(_native, module) {
  using namespace ssggen::python;
  py::register_local_exception_translator(translate);
  py::module_::import("atexit").attr("register")(py::cpp_function(prepare_for_exit));
  module.attr("version") = ssggen::version();
  module.def("set_hooks", set_package_hooks);
  bind_game(module);
  bind_command_call(module);
  bind_builder(module);
  bind_certificates(module);
  bind_files(module);
  bind_generating(module);
  bind_solving(module);
  bind_analysing(module);
  bind_testing(module);
  bind_comparing(module);
}

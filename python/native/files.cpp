#include "core/arena.hpp"
#include "formats/writing/conversion.hpp"
#include "formats/writing/overwrite_checks.hpp"
#include "formats/writing/side_files.hpp"
#include "harness/arguments/model_options.hpp"
#include "harness/commands/rewrite.hpp"
#include "harness/commands/validate.hpp"
#include "properties/read_game.hpp"
#include "python/native/command_call.hpp"
#include "python/native/module.hpp"
#include "sets/instances.hpp"

namespace ssggen::python {

namespace {

namespace fs = std::filesystem;
using Texts = std::vector<std::string>;

ReadOptions read_options(const Arguments& flags) {
  ReadOptions options = read_options_from(flags);
  // Any game may be solved exactly later.
  options.warn_of_rounding = true;
  return options;
}

std::vector<Game> read_model(const ModelInstance& model, const Arguments& flags) {
  return long_call(flags, [=](LongCall& call) {
    ModelInstance instance = model;
    instance.takes_step_bounds = true;
    instance.options.monitor = call.monitor();
    instance.options.on_warning = [&](const std::string& line) { call.warn(line); };
    if (!model.folder.empty())
      instance.on_refused_property = [&](const Refusal& refusal) { call.warn(refusal.what()); };
    std::vector<Game> games;
    for (InstanceGame& read :
         read_instance(instance, flags.has("needs-property") ? WithoutProperty::refuse
                                                             : WithoutProperty::keep))
      games.push_back(std::move(read.game));
    return games;
  });
}

/// `comments` say how the game was made, unless it was read. A generated game has no `sources`.
py::list write_model(const Game& game, const std::string& path, const Texts& comments,
                     const std::optional<Texts>& sources, const Arguments& flags) {
  return to_paths(long_call(flags, [=](LongCall& call) {
    WriteOptions options =
        write_options_from(flags, conversion_format(flags.text("format"), path).name);
    options.comments =
        comments.empty() ? conversion_comments(game, "written from Python") : comments;
    options.monitor = call.monitor();
    if (sources) options.inputs.assign(sources->begin(), sources->end());
    options.all_rewards = sources && options.format != "dot";
    options.comments[0] += model_type_words(options);
    refuse_replacing_inputs("the game", path, options.inputs);
    if (comments.empty() || sources) {
      for (const std::string& loss : losses_in_writing(game, game.data().property, options))
        call.warn(loss);
    }
    std::vector<fs::path> paths = write_game(game, path, options);
    for (const std::string& line : old_side_files(paths, options)) call.warn(line);
    return paths;
  }));
}

py::dict rewrite_game(const CommandCall& command) {
  using py::arg;
  const RewriteResult result =
      run_command(command, [](const Arguments& arguments, Frontend& frontend) {
        return rewrite_model(transformation_from(arguments), arguments, frontend);
      }).first;
  return py::dict(arg("game") = result.made.game, arg("remarks") = to_texts(result.made.remarks),
                  arg("comments") = to_texts(result.comments),
                  arg("files") = to_paths(result.files),
                  arg("sources") = to_existing_paths(result.inputs),
                  arg("name") = to_text(name_of_game(command.arguments.operands.at(0))));
}

py::dict validate_models(const CommandCall& command) {
  auto [result, remarks] = run_command(command, validate_inputs);
  return row_fields({.rows = std::move(result.rows), .batch = result.batch}, remarks);
}

void write_report(const std::string& path, const std::string& text) {
  refuse_replacing_models("the results", path, false);
  write_file(path, text);
}

}  // namespace

void bind_files(py::module_& module) {
  py::class_<ModelInstance>(module, "Model", py::module_local())
      .def(py::init([](const std::string& path, const Arguments& flags) {
        return ModelInstance{
            .name = name_of_game(path), .path = path, .options = read_options(flags)};
      }))
      .def("name", [](const ModelInstance& model) { return to_text(model.name); })
      .def("title",
           [](const ModelInstance& model) {
             return to_text(model.path.native() + model.constants_suffix());
           })
      .def("constants", [](const ModelInstance& model) { return to_text(model.constants()); })
      .def("group", [](const ModelInstance& model) { return to_text(model.group); })
      .def("files", [](const ModelInstance& model) { return to_existing_paths(model.files()); })
      .def("is_from_a_folder", [](const ModelInstance& model) { return !model.folder.empty(); })
      .def("read", read_model);
  module.def("list_models",
             [](const Texts& paths, const Texts& further_properties, const Arguments& flags) {
               return long_call({}, [=](LongCall&) {
                 std::vector<ModelInstance> instances =
                     list_games(paths, read_options(flags), further_properties);
                 group_and_sample(flags, instances);
                 return instances;
               });
             });
  module.def("write", write_model);
  module.def("rewrite", rewrite_game);
  module.def("steps", [] { return names_of(transform_options()); });
  module.def("validate", validate_models);
  module.def("write_report", write_report);
}

}  // namespace ssggen::python

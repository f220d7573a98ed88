#include "core/arena.hpp"
#include "formats/writing/conversion.hpp"
#include "formats/writing/overwrite_checks.hpp"
#include "formats/writing/side_files.hpp"
#include "harness/arguments/model_options.hpp"
#include "properties/read_game.hpp"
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

/// `comments` are those of a generated game, and `source` is the model of one that was read.
py::list write_model(const Game& game, const std::string& path, const Texts& comments,
                     const std::optional<ModelInstance>& source, const Arguments& flags) {
  const std::vector<fs::path> written = long_call(flags, [=](LongCall& call) {
    WriteOptions options =
        write_options_from(flags, conversion_format(flags.text("format"), path).name);
    options.comments =
        comments.empty() ? conversion_comments(game, "written from Python") : comments;
    options.monitor = call.monitor();
    if (source) options.inputs = source->files();
    options.all_rewards = source && options.format != "dot";
    options.comments[0] += model_type_words(options);
    refuse_replacing_inputs("the game", path, options.inputs);
    if (comments.empty()) {
      for (const std::string& loss : losses_in_writing(game, game.data().property, options))
        call.warn(loss);
    }
    std::vector<fs::path> paths = write_game(game, path, options);
    for (const std::string& line : old_side_files(paths, options)) call.warn(line);
    return paths;
  });
  py::list paths;
  for (const fs::path& file : written) paths.append(to_path(file));
  return paths;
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
}

}  // namespace ssggen::python

#include "sets/open_constants.hpp"

#include "formats/format_table.hpp"
#include "formats/jani/reader.hpp"
#include "formats/prism/syntax/model_parser.hpp"

namespace ssggen {

std::optional<std::set<std::string>> open_constants(const std::filesystem::path& model,
                                                    const ReadOptions& options) {
  if (std::error_code ignored; !std::filesystem::is_regular_file(model, ignored))
    return std::nullopt;
  std::set<std::string> names;
  const Format* format = format_of_path(model);
  try {
    if (format != nullptr && format->name == "jani")
      return jani::open_constants_in(Source::read(model, options.max_bytes));
    if (format != nullptr && format->name != "prism") return names;
    prism::Syntax syntax(Source::read(model, options.max_bytes));
    prism::parse_model(syntax);
    for (const prism::Definition& definition : syntax.definitions) {
      if (definition.body == none) names.emplace(definition.name);
    }
  } catch (const InputError&) {
    return std::nullopt;
  }
  return names;
}

}  // namespace ssggen

#include "formats/property_files.hpp"

#include "formats/format_table.hpp"
#include "formats/model.hpp"
#include "support/source.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

namespace fs = std::filesystem;

std::string without_comments_and_space(std::string_view text) {
  std::string code;
  for (const std::string& line : split(text, '\n')) code += line.substr(0, line.find("//"));
  std::erase_if(code, [](char letter) { return is_space(letter) || letter == ';'; });
  return code;
}

}  // namespace

bool is_property_text(std::string_view property) {
  return property.find_first_of("[=") != std::string_view::npos;
}

bool asks_only(const fs::path& props, std::string_view property) {
  return without_comments_and_space(Source::read(props).text()) ==
         without_comments_and_space(property);
}

fs::path own_props(const fs::path& model) {
  for (const char* extension : {".props", ".pctl", ".prctl"}) {
    if (fs::path path = file_beside(model, extension); !path.empty()) return path;
  }
  return {};
}

fs::path props_beside(const fs::path& model) {
  fs::path props = own_props(model);
  for (fs::path stem = without_extensions(model); props.empty() && stem.has_extension();)
    props = own_props(stem.replace_extension());
  return props;
}

}  // namespace ssggen

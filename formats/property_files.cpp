#include "formats/property_files.hpp"

#include "formats/format_table.hpp"
#include "formats/model.hpp"
#include "formats/side_files.hpp"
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

fs::path first_found(fs::path (*find)(const fs::path&, std::string_view), const fs::path& model) {
  for (const char* extension : {".props", ".pctl", ".prctl"}) {
    if (fs::path path = find(model, extension); !path.empty()) return path;
  }
  return {};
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
  fs::path props = file_with_name(model, ".props");
  if (starts_with_maker(props)) return props;
  props = first_found(file_with_stem, model);
  return is_converted_from(props, model) ? fs::path() : props;
}

fs::path props_beside(const fs::path& model) {
  fs::path props = own_props(model);
  if (props.empty()) props = first_found(file_with_name, model);
  for (fs::path stem = without_extensions(model); props.empty() && stem.has_extension();)
    props = first_found(file_beside, stem.replace_extension());
  return props;
}

}  // namespace ssggen

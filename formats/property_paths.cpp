#include "formats/property_paths.hpp"

#include <algorithm>
#include <array>

#include "formats/files_beside.hpp"
#include "formats/format_table.hpp"
#include "formats/writing/side_files.hpp"
#include "support/files/source.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

namespace fs = std::filesystem;

constexpr std::array<std::string_view, 3> extensions = {".props", ".pctl", ".prctl"};

std::string without_comments_and_space(std::string_view text) {
  std::string code;
  for (const std::string& line : split(text, '\n')) code += line.substr(0, line.find("//"));
  std::erase_if(code, [](char letter) { return is_space(letter) || letter == ';'; });
  return code;
}

fs::path first_found(fs::path (*find)(const fs::path&, std::string_view), const fs::path& model) {
  for (const std::string_view extension : extensions) {
    if (fs::path path = find(model, extension); !path.empty()) return path;
  }
  return {};
}

}  // namespace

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

bool has_name_of_props(const fs::path& path) {
  return std::ranges::count(extensions, extension_of(path)) > 0;
}

}  // namespace ssggen

#include "formats/format_table.hpp"

#include <algorithm>

#include "formats/model.hpp"
#include "support/fail.hpp"
#include "support/text.hpp"

namespace ssggen {

namespace fs = std::filesystem;

const std::vector<Format>& formats() {
  static const std::vector<Format> table = {
      {"prism", {".prism", ".pm", ".nm", ".smg"}, read_prism, write_prism, nullptr, true},
      {"explicit", {".tra"}, read_explicit, write_transitions, write_labels, true},
      {"umb", {".umb"}, read_umb, write_umb, nullptr, true},
      {"ssg", {".ssg"}, read_ssg, nullptr, nullptr, false},
      {"dot", {".dot", ".gv"}, nullptr, write_dot, nullptr, false},
  };
  return table;
}

const Format* format_of_path(const fs::path& path) {
  const fs::path plain(without_compression_suffix(path.native()));
  const std::string extension = lower_case(plain.extension().native());
  for (const Format& format : formats()) {
    const auto& known = format.extensions;
    if (std::find(known.begin(), known.end(), extension) != known.end()) return &format;
  }
  return nullptr;
}

const Format& output_format(std::string_view name, const fs::path& path) {
  const Format* by_path = format_of_path(path);
  const Format& format = !name.empty()        ? named(formats(), name, "format")
                         : by_path != nullptr ? *by_path
                                              : formats().front();
  if (by_path != nullptr && by_path != &format) {
    fail<UsageError>("--format {} contradicts the name {}; drop --format, or end the name in {}",
                     name, quote(path.native()), format.extensions.front());
  }
  if (format.write == nullptr) {
    fail<UsageError>("the format {} is only read; write prism, explicit, umb or dot", format.name);
  }
  return format;
}

fs::path without_extensions(const fs::path& path) {
  fs::path plain(without_compression_suffix(path.native()));
  return format_of_path(path) != nullptr ? plain.replace_extension() : plain;
}

}  // namespace ssggen

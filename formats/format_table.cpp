#include "formats/format_table.hpp"

#include <algorithm>

#include "formats/model.hpp"
#include "support/fail.hpp"
#include "support/text.hpp"

namespace ssggen {

namespace fs = std::filesystem;

const std::vector<Format>& formats() {
  static const std::vector<Format> table = {
      {.name = "prism",
       .extensions = {".prism", ".pm", ".nm", ".smg"},
       .read = read_prism,
       .write = write_prism,
       .has_props = true},
      {.name = "explicit",
       .extensions = {".tra"},
       .read = read_explicit,
       .write = write_transitions,
       .labels_text = labels_text,
       .has_props = true},
      {.name = "umb",
       .extensions = {".umb"},
       .read = read_umb,
       .write = write_umb,
       .has_props = true},
      {.name = "ssg", .extensions = {".ssg"}, .read = read_ssg},
      {.name = "dot", .extensions = {".dot", ".gv"}, .write = write_dot},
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

void refuse_picture(const fs::path& path) {
  const std::string extension =
      lower_case(fs::path(without_compression_suffix(path.native())).extension().native());
  for (const std::string_view picture : {".svg", ".png", ".pdf", ".jpg", ".jpeg", ".gif", ".webp",
                                         ".bmp", ".tif", ".tiff", ".eps", ".ps"}) {
    if (extension != picture) continue;
    const std::string drawing = shell_word(
        fs::path(without_compression_suffix(path.native())).replace_extension(".dot").native());
    fail<UsageError>(
        "{} names a picture, which ssggen does not draw itself; write -o {}, then run Graphviz: "
        "dot -T{} {} -o {}",
        quote(path.native()), printable(drawing), picture.substr(1), printable(drawing),
        printable(shell_word(path.native())));
  }
}

const Format& output_format(std::string_view name, const fs::path& path) {
  refuse_picture(path);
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

#include "formats/model.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "formats/format_table.hpp"
#include "support/text.hpp"

namespace ssggen {

namespace fs = std::filesystem;

fs::path file_with_name(const fs::path& model, std::string_view extension) {
  fs::path path = fs::path(model) += extension;
  std::error_code ignored;
  return model != "-" && fs::exists(path, ignored) ? path : fs::path();
}

fs::path file_with_stem(const fs::path& model, std::string_view extension) {
  if (model == "-") return {};
  for (const char* packing : {"", ".gz", ".xz"}) {
    const std::string lower = std::string(extension) + packing;
    std::string upper = lower;
    for (char& letter : upper)
      letter = is_letter(letter) ? static_cast<char>(letter - 'a' + 'A') : letter;
    const std::string capitalised = upper.substr(0, 2) + lower.substr(2);
    const std::string upper_but_packing = upper.substr(0, extension.size()) + packing;
    for (const std::string& ending : {lower, upper, capitalised, upper_but_packing}) {
      fs::path candidate = without_extensions(model) += ending;
      if (std::error_code ignored; fs::exists(candidate, ignored)) return candidate;
    }
  }
  return {};
}

fs::path file_beside(const fs::path& model, std::string_view extension) {
  fs::path path = file_with_name(model, extension);
  return path.empty() ? file_with_stem(model, extension) : path;
}

std::string too_many_states(const ReadOptions& options) {
  return fmt::format("the model has more than {}; if that is meant, raise --max-states",
                     counted(options.max_states, "state"));
}

void refuse_as_too_large(const std::string& place, const ReadOptions& options) {
  throw Refusal(Cause::too_large, place + ": " + too_many_states(options));
}

}  // namespace ssggen

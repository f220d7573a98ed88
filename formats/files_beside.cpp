#include "formats/files_beside.hpp"

#include "formats/format_table.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

namespace fs = std::filesystem;

/// file_with_stem drops a model's extension, so a base such as `walk.tra` gets one more.
fs::path file_at(const fs::path& base, std::string_view extension) {
  return file_with_stem(fs::path(base) += ".tra", extension);
}

std::vector<fs::path> files_of_kind(const fs::path& base, std::string_view extension,
                                    std::string_view storms_extension) {
  for (const std::string_view ending : {extension, storms_extension}) {
    if (fs::path single = file_at(base, ending); !single.empty()) return {std::move(single)};
  }
  std::vector<fs::path> numbered;
  for (;;) {
    const fs::path next = fs::path(base) += std::to_string(numbered.size() + 1);
    const fs::path file = file_at(next, extension);
    if (file.empty() || !file_at(next, ".tra").empty()) return numbered;
    numbered.push_back(file);
  }
}

}  // namespace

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

RewardParts<fs::path> reward_files_at(const fs::path& base) {
  return {files_of_kind(base, ".srew", ".state.rew"), files_of_kind(base, ".trew", ".trans.rew")};
}

RewardParts<fs::path> reward_files_of(const fs::path& model) {
  if (model == "-") return {};
  RewardParts<fs::path> files = reward_files_at(model);
  return all_of(files).empty() ? reward_files_at(without_extensions(model)) : files;
}

std::vector<fs::path> all_of(const RewardParts<fs::path>& files) {
  std::vector<fs::path> all = files.of_states;
  all.insert(all.end(), files.of_transitions.begin(), files.of_transitions.end());
  return all;
}

fs::path reward_file_name(fs::path base, std::size_t index, std::size_t count,
                          std::string_view extension) {
  return (base += count > 1 ? std::to_string(index + 1) : "") += extension;
}

}  // namespace ssggen

#include "formats/writing/overwrite_checks.hpp"

#include <algorithm>
#include <fstream>
#include <set>

#include "formats/format_table.hpp"
#include "formats/writing/side_files.hpp"
#include "support/fail.hpp"
#include "support/files/compression.hpp"
#include "support/text.hpp"

namespace ssggen {

namespace {

namespace fs = std::filesystem;

bool has_name_of_a_model(const fs::path& path) {
  static const std::set<std::string> others = {".jani", ".yaml", ".yml"};
  return has_readable_format(path) || has_name_of_a_side_file(path) ||
         others.contains(extension_of(path));
}

std::string first_bytes_of(const fs::path& path) {
  std::string head(1 << 16, '\0');
  head.resize(std::ifstream(path, std::ios::binary).read(head.data(), std::ssize(head)).gcount());
  return head.starts_with("\xef\xbb\xbf") ? head.substr(3) : head;
}

/// By its header: "a list of models", "a certificate", or nothing.
std::string_view kind_of_table(const std::string& head) {
  std::string header = lower_case(head.substr(0, head.find_first_of("\r\n")));
  std::erase(header, '"');
  std::ranges::replace_if(
      header, [](char letter) { return letter == ';' || letter == '\t'; }, ',');
  if (header == "state,lower,upper,action") return "a certificate";
  // A values file may have a variable called model.
  const auto columns = split(header, ',');
  return !header.starts_with("state,") && std::ranges::count(columns, "model") > 0
             ? "a list of models"
             : "";
}

/// For a model under any other name: by its first word, or its first row.
bool holds_a_model(const std::string& head) {
  static const std::set<std::string> openers = {"smg",    "mdp",           "dtmc",
                                                "ctmc",   "csg",           "pta",
                                                "pomdp",  "probabilistic", "nondeterministic",
                                                "const",  "global",        "formula",
                                                "module", "player",        "nmax",
                                                "@type"};
  if (is_tar(head)) return true;
  for (const std::string& line : split(head, '\n')) {
    if (line.empty() || line.starts_with("//") || line.starts_with('#')) continue;
    const bool is_row_of_counts = line.find_first_not_of("0123456789: \t") == std::string::npos &&
                                  line.find_first_of(" \t") != std::string::npos;
    return is_row_of_counts ||
           openers.contains(lower_case(line.substr(0, line.find_first_of(" \t:/"))));
  }
  return false;
}

}  // namespace

fs::path resolved_path(const fs::path& path) {
  std::error_code error;
  const fs::path real = fs::weakly_canonical(fs::absolute(path), error);
  return error ? path : real;
}

bool has_name_of_a_side_file(const fs::path& path) {
  static const std::set<std::string> sides = {".props", ".pctl", ".prctl", ".csl",
                                              ".lab",   ".sta",  ".srew",  ".trew"};
  return sides.contains(extension_of(path));
}

bool holds_a_program(const fs::path& path) {
  static const std::set<std::string> endings = {
      ".py",  ".sh",  ".bash", ".jl",    ".r",    ".js",    ".ts", ".rb", ".pl",
      ".lua", ".m",   ".jar",  ".class", ".java", ".scala", ".c",  ".cc", ".cpp",
      ".h",   ".hpp", ".rs",   ".go",    ".hs",   ".ml",    ".so"};
  if (std::error_code ignored; is_stream(path) || !fs::is_regular_file(path, ignored)) return false;
  const std::string head = first_bytes_of(path);
  return endings.contains(extension_of(resolved_path(path))) || head.starts_with("#!") ||
         head.starts_with("\177ELF");
}

void refuse_replacing_inputs(std::string_view output, const fs::path& path,
                             const std::vector<fs::path>& inputs) {
  std::error_code ignored;
  if (is_stream(path) || !fs::is_regular_file(path, ignored)) return;
  for (const fs::path& input : inputs) {
    if (fs::equivalent(input, path, ignored))
      fail<UsageError>("{} would replace the input {}; give it another name", output,
                       quote(input.native()));
  }
}

void refuse_replacing_models(std::string_view output, const fs::path& path, bool is_certificate) {
  std::error_code ignored;
  const std::string head =
      !is_stream(path) && fs::is_regular_file(path, ignored) ? first_bytes_of(path) : "";
  if (const std::string_view table = kind_of_table(head);
      !table.empty() && (table != "a certificate" || !is_certificate))
    fail<UsageError>("{} would replace {}: {}; give it another name", output, table,
                     quote(path.native()));
  if (has_name_of_a_model(path) || has_name_of_a_model(resolved_path(path)) || holds_a_model(head))
    fail<UsageError>(
        "{} would replace a model, or a file that goes with one: {}; give it another name", output,
        quote(path.native()));
}

}  // namespace ssggen

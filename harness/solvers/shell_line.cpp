#include "harness/solvers/shell_line.hpp"

#include "harness/running/result.hpp"
#include "support/shell_words.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

namespace fs = std::filesystem;

/// Without digits, which may be times or addresses.
std::string last_complaint(const ProcessResult& process) {
  const std::string_view errors = trim(process.errors);
  std::string line(errors.substr(errors.rfind('\n') + 1));
  std::erase_if(line, is_digit);
  return line;
}

}  // namespace

std::string shell_line(std::vector<std::string> words) {
  for (std::string& word : words) word = shell_word(word);
  return join(words, " ");
}

std::vector<std::string> with_absolute_paths(std::vector<std::string> words) {
  for (std::string& word : words) {
    // Such a program is found on the PATH.
    if (&word == words.data() && word.find('/') == std::string::npos) continue;
    const std::size_t start = word.starts_with('-') ? word.find('=') + 1 : 0;
    const fs::path path = word.substr(start);
    if (std::error_code ignored; path.is_relative() && fs::exists(path, ignored))
      word = word.substr(0, start) + fs::absolute(path).lexically_normal().native();
  }
  return words;
}

bool repeats_in(const fs::path& folder, std::vector<std::string> words, const ProcessResult& seen,
                const std::string& pattern, const Limits& limits) {
  words.insert(words.begin(), {"env", "-C", fs::absolute(folder)});
  const ProcessResult again = run_process(words, limits);
  if (again.end != seen.end || again.code != seen.code) return false;
  if (again.end != ProcessResult::End::exited) return true;
  return last_complaint(again) == last_complaint(seen) &&
         find_result(again.output, pattern) == find_result(seen.output, pattern);
}

std::string shell_line_run_from_here(const std::vector<std::string>& words) {
  std::string line = "env -C " + shell_word(fs::current_path().native());
  for (const std::string& word : words) {
    line += word.empty() ? " ''" : " ";
    for (std::string_view rest = word; !rest.empty();) {
      const std::size_t plain = std::min(rest.find(shells_folder), rest.size());
      line += plain == 0 ? "\"$PWD\"" : shell_word(rest.substr(0, plain));
      rest.remove_prefix(std::max<std::size_t>(plain, 1));
    }
  }
  return line;
}

}  // namespace ssggen

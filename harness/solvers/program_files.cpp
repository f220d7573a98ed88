#include "harness/solvers/program_files.hpp"

#include <boost/regex.hpp>

#include <algorithm>
#include <fstream>
#include <set>

#include "formats/writing/overwrite_checks.hpp"
#include "harness/solvers/named_files.hpp"
#include "support/fail.hpp"
#include "support/files/source.hpp"
#include "support/hash.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

namespace fs = std::filesystem;

/// The search ends after `most_entries`.
std::vector<fs::path> files_below(const fs::path& folder, std::size_t most_entries) {
  std::vector<fs::path> files;
  std::error_code error;
  for (fs::recursive_directory_iterator entry(folder, error), end;
       !error && entry != end && most_entries-- > 0; entry.increment(error)) {
    // Version control, Python and a comparison write into these, and the solver stays the same.
    const std::string name = entry->path().filename();
    if (std::error_code ignored;
        name.starts_with('.') || name == "__pycache__" || name.ends_with(".journal")) {
      entry.disable_recursion_pending();
    } else if (entry->is_regular_file(ignored)) {
      files.push_back(entry->path());
    }
  }
  std::ranges::sort(files);
  return files;
}

std::vector<fs::path> listed_files(const fs::path& path) {
  if (!input_exists(path))
    fail<InputError>("{}: the solver's 'files' name it, but it is not there", display_name(path));
  return fs::is_directory(path) ? files_below(path, ~std::size_t{0}) : std::vector{path};
}

/// For a class path or the like. A folder that holds the current one, or the temporary files, is no
/// solver's own.
std::vector<fs::path> programs_in_folder(const fs::path& folder) {
  constexpr std::size_t most_entries = 10'000;
  std::error_code ignored;
  if (!fs::is_directory(folder, ignored)) return {};
  const std::string start = fs::canonical(folder, ignored) / "";
  for (const fs::path& shared : {fs::current_path(), fs::temp_directory_path()}) {
    if ((shared / "").native().starts_with(start)) return {};
  }
  std::vector<fs::path> files = files_below(folder, most_entries);
  std::erase_if(files, std::not_fn(holds_a_program));
  return files;
}

std::set<std::string> path_like_words(const std::string& text) {
  std::set<std::string> words;
  for_each_match(text, R"([\w./+-]{2,200})",
                 [&](std::string_view, std::string_view word) { words.emplace(word); });
  return words;
}

/// Only programs count, since a script also names the files that it writes.
std::vector<fs::path> programs_named_in(const fs::path& script, const std::string& text) {
  std::vector<fs::path> programs;
  for (const std::string& word : path_like_words(text)) {
    // A word such as `$here/solver` or `.helper` is meant from the script's own folder.
    const std::string tail = word.substr(word.find('/') + 1);
    const std::string module = with_replaced(word, ".", "/");
    for (const fs::path& path : {fs::path(word), fs::path(module + ".py"),
                                 script.parent_path() / word, script.parent_path() / tail,
                                 script.parent_path() / fs::path(module + ".py").relative_path()}) {
      if (holds_a_program(path)) programs.push_back(path);
    }
  }
  // Python may take any module of a package that it imports.
  for_each_match(
      text, R"(^\s*(?:from|import)\s+\.*(\w+))", [&](std::string_view, std::string_view package) {
        for (const fs::path& folder : {fs::path(package), script.parent_path() / package})
          std::ranges::move(programs_in_folder(folder), std::back_inserter(programs));
      });
  return programs;
}

bool is_shell_script(const fs::path& path, std::string_view text) {
  return path.extension() == ".sh" ||
         (text.starts_with("#!") &&
          text.substr(0, text.find('\n')).find("sh") != std::string::npos);
}

}  // namespace

std::string short_text_in(const fs::path& path) {
  constexpr std::uintmax_t longest = 500'000;
  if (fs::file_size(path) > longest) return "";
  std::ifstream file(path, std::ios::binary);
  std::string text(std::istreambuf_iterator<char>(file), {});
  return text.find('\0') == std::string::npos ? text : "";
}

std::vector<fs::path> program_files_of(const OutsideSolver& solver,
                                       const std::function<bool(const fs::path&)>& is_opaque) {
  constexpr std::size_t most_scripts_followed = 300;
  static const boost::regex redirection(R"((?:>+|\btee\s+(?:-a\s)?)\s*[^\s;|&]+)");
  Words words = solver.words();
  for (std::string& word : words) word = boost::regex_replace(word, redirection, "");
  std::vector<fs::path> pending = files_named_in(words);
  std::vector<fs::path> others;
  for (const std::string& listed : solver.definition().files)
    std::ranges::move(listed_files(solver.definition().file.parent_path() / listed),
                      std::back_inserter(others));
  for (const std::string& name : names_in(words))
    std::ranges::move(programs_in_folder(name), std::back_inserter(others));

  std::vector<fs::path> files;
  std::set<fs::path> seen;
  const auto add_if_new = [&](const fs::path& path) {
    const bool is_new = seen.insert(fs::absolute(path).lexically_normal()).second;
    if (is_new) files.push_back(path);
    return is_new;
  };
  for (std::size_t next = 0; next < pending.size(); ++next) {
    const fs::path path = pending[next];
    if (!add_if_new(path) || files.size() > most_scripts_followed || (is_opaque && is_opaque(path)))
      continue;
    const std::string text = holds_a_program(path) ? short_text_in(path) : "";
    std::ranges::move(programs_named_in(path, text), std::back_inserter(pending));
    if (!is_shell_script(path, text)) continue;
    for (const std::string& word : path_like_words(text)) {
      if (const fs::path program = find_on_path(word); holds_a_program(program))
        others.push_back(program);
    }
  }
  std::ranges::for_each(others, add_if_new);
  return files;
}

std::uint64_t hash_of_files(const std::vector<fs::path>& paths) {
  std::string chunk(1 << 16, '\0');
  std::uint64_t all = 0;
  for (const fs::path& path : paths) {
    std::uint64_t hash = hash_text("");
    for (std::ifstream file(path, std::ios::binary); file;) {
      file.read(chunk.data(), std::ssize(chunk));
      hash = hash_text(std::string_view(chunk).substr(0, file.gcount()), hash);
    }
    all = mix(all, hash);
  }
  return all;
}

WatchedFiles::WatchedFiles(std::vector<fs::path> paths)
    : paths_(std::move(paths)), stamp_(stamp()), hash_(hash_of_files(paths_)) {}

std::uint64_t WatchedFiles::stamp() const {
  std::uint64_t hash = 0;
  for (const fs::path& path : paths_) {
    std::error_code gone;
    hash = mix(mix(hash, fs::file_size(path, gone)),
               fs::last_write_time(path, gone).time_since_epoch().count());
  }
  return hash;
}

}  // namespace ssggen

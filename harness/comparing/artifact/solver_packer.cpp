#include "harness/comparing/artifact/solver_packer.hpp"

#include <unistd.h>

#include "harness/solvers/named_files.hpp"
#include "harness/solvers/program_files.hpp"
#include "support/files/output_file.hpp"

namespace ssggen {
namespace {

namespace fs = std::filesystem;

fs::path normal_path(const fs::path& path) { return fs::absolute(path).lexically_normal(); }

bool lies_in(const fs::path& path, const std::string& folder) {
  return folder != "/" && (path.native() + "/").starts_with(folder + "/");
}

bool belongs_to_the_system(const fs::path& path) {
  return std::ranges::any_of(std::array{"/bin", "/sbin", "/usr/bin", "/usr/sbin"},
                             [&](const char* folder) { return lies_in(path, folder); });
}

}  // namespace

SolverPacker::SolverPacker(fs::path folder, LocalPaths& local_paths, Frontend& frontend)
    : folder_(std::move(folder)), local_paths_(local_paths), frontend_(frontend) {
  folders_[fs::current_path()] = ".";
  for (const fs::directory_entry& entry : fs::directory_iterator("."))
    folder_names_.claim(entry.path().filename());
}

fs::path SolverPacker::known_place_of(const fs::path& path) const {
  for (const auto& [folder, place] : folders_) {
    if (lies_in(path, folder)) return (place / path.lexically_relative(folder)).lexically_normal();
  }
  return {};
}

void SolverPacker::make_room_for(const fs::path& folder) {
  local_paths_.add_folder(folder);
  if (known_place_of(folder).empty() && !folders_.contains(folder))
    folders_[folder] = folder_names_.claim(name_for_a_file(folder.filename()));
}

bool SolverPacker::is_installed(const fs::path& file) const {
  std::error_code ignored;
  if (belongs_to_the_system(fs::canonical(file, ignored)) ||
      fs::equivalent(file, own_program(), ignored))
    return true;
  // A program in a folder `bin` needs the rest of its installation.
  return known_place_of(normal_path(file)).empty() && access(file.c_str(), X_OK) == 0 &&
         (file.parent_path().filename() == "bin" || find_on_path(file.filename()) == file);
}

fs::path SolverPacker::place_for(const fs::path& file) {
  const fs::path path = normal_path(file);
  if (is_installed(file)) return {};
  make_room_for(path.parent_path());
  const fs::path place = known_place_of(path);
  return place.empty() ? path.filename() : place;
}

std::string SolverPacker::with_new_paths(std::string text) const {
  for (const auto& [spelling, replacement] : new_spellings_)
    text = with_path_replaced(text, spelling, replacement);
  for (const auto& [folder, place] : folders_) {
    if (folder != "/")
      text = with_path_replaced(text, folder, place == "." ? "." : "./" + place.native());
  }
  return text;
}

void SolverPacker::copy(const fs::path& file, const fs::path& place) {
  const fs::path target = folder_ / place;
  make_folder(target.parent_path());
  fs::remove(target);
  fs::copy_file(file, target);
  const std::string script = script_in(file);
  const std::size_t body =
      script.starts_with("#!") ? std::min(script.find('\n'), script.size()) : 0;
  const std::string moved = with_new_paths(script.substr(body));
  if (moved != script.substr(body)) {
    write_file(target, script.substr(0, body) + moved);
    fs::permissions(target, fs::status(file).permissions());
    frontend_.note(fmt::format("the artifact's copy of {} has new paths", quote(file.native())));
  }
  if (local_paths_.removed_from(moved) != moved)
    frontend_.warn(fmt::format("{} holds an absolute path, and so does the artifact's copy of it",
                               quote(file.native())));
}

SolverDefinition SolverPacker::pack(const OutsideSolver& solver) {
  SolverDefinition definition = solver.definition();
  const fs::path here = definition.file.parent_path();
  if (!definition.file.empty()) make_room_for(normal_path(definition.file).parent_path());
  std::vector<std::pair<fs::path, fs::path>> copies;
  for (const fs::path& file :
       program_files_of(solver, std::bind_front(&SolverPacker::is_installed, this))) {
    const fs::path place = place_for(file);
    if (!place.empty()) copies.emplace_back(file, place);
    if (!belongs_to_the_system(file) && place != file.lexically_normal())
      new_spellings_[file] = place.empty() ? file.filename().native() : "./" + place.native();
  }
  for (const auto& [file, place] : copies) copy(file, place);

  for (std::string& listed : definition.files) listed = with_new_paths(normal_path(here / listed));
  for (Words* words : definition.word_lists()) {
    for (std::string& word : *words) {
      if (belongs_to_the_system(word)) word = fs::path(word).filename();
      word = with_new_paths(with_replaced(word, "{here}", here.native()));
      if (const std::string bare = local_paths_.removed_from(word); bare != word) {
        frontend_.warn(fmt::format(
            "the artifact lacks what {} names; list it under 'files' in a YAML file", quote(word)));
        word = bare;
      }
    }
  }
  for (const auto& entry : definition.commands.words) {
    if (entry.second[0].find('/') == std::string::npos) needed_programs_.insert(entry.second[0]);
  }
  for (const auto& entry : new_spellings_) {
    const bool is_spelt_out = find_on_path(entry.second) != entry.first;
    if (is_spelt_out && entry.second.find('/') == std::string::npos)
      needed_programs_.insert(entry.second);
  }
  return definition;
}

}  // namespace ssggen

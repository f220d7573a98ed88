#include "harness/comparing/artifact/solver_packer.hpp"

#include <unistd.h>

#include "formats/writing/overwrite_checks.hpp"
#include "harness/solvers/named_files.hpp"
#include "harness/solvers/program_files.hpp"
#include "support/files/output_file.hpp"

namespace ssggen {
namespace {

namespace fs = std::filesystem;

fs::path normal_path(const fs::path& path) {
  return (fs::absolute(path) / "").lexically_normal().parent_path();
}

bool lies_in(const fs::path& path, const std::string& folder) {
  return folder != "/" && (path.native() + "/").starts_with(folder + "/");
}

bool belongs_to_the_system(const fs::path& path) {
  return std::ranges::any_of(std::array{"/bin", "/sbin", "/usr/bin", "/usr/sbin"},
                             [&](const char* folder) { return lies_in(path, folder); });
}

/// An interpreter that is not the system's is looked for on the PATH.
std::string portable_first_line(const std::string& line) {
  if (line.empty()) return line;
  const std::string_view command = trim(std::string_view(line).substr(2));
  const fs::path interpreter = command.substr(0, command.find(' '));
  if (belongs_to_the_system(interpreter)) return line;
  return fmt::format("#!/usr/bin/env -S {}{}", interpreter.filename().native(),
                     command.substr(interpreter.native().size()));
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
  const std::string text = short_text_in(file);
  const std::size_t body = text.starts_with("#!") ? std::min(text.find('\n'), text.size()) : 0;
  const std::string first_line = portable_first_line(text.substr(0, body));
  const std::string moved = holds_a_program(file) ? with_new_paths(text.substr(body)) : text;
  if (first_line + moved != text) {
    fs::remove(target);
    write_file(target, first_line + moved);
    fs::permissions(target, fs::status(file).permissions());
    frontend_.note(fmt::format("the artifact's copy of {} has new paths", quote(file.native())));
  }
  if (local_paths_.removed_from(moved) != moved)
    frontend_.warn(fmt::format("{} holds an absolute path, and so does the artifact's copy of it",
                               quote(file.native())));
}

void SolverPacker::place_named_folder(const fs::path& named, const std::vector<fs::path>& files) {
  const fs::path folder = normal_path(named);
  const bool holds_own_files = std::ranges::any_of(files, [&](const fs::path& file) {
    return normal_path(file) != folder && lies_in(normal_path(file), folder) && !is_installed(file);
  });
  if (!holds_own_files || lies_in(fs::current_path(), folder)) return;
  make_room_for(folder);
  if (const fs::path place = known_place_of(folder); named.is_absolute() || *named.begin() == "..")
    new_spellings_[(named / "").parent_path()] = "./" + place.native();
}

void SolverPacker::copy_files_of(const OutsideSolver& solver) {
  const SolverDefinition& definition = solver.definition();
  const fs::path here = definition.file.parent_path();
  if (!here.empty()) make_room_for(normal_path(here));
  const std::vector<fs::path> files =
      program_files_of(solver, std::bind_front(&SolverPacker::is_installed, this));
  for (const std::string& listed : definition.files) place_named_folder(here / listed, files);
  for (const std::string& name : names_in(solver.words())) place_named_folder(name, files);
  std::vector<std::pair<fs::path, fs::path>> copies;
  for (const fs::path& file : files) {
    const fs::path place = place_for(file);
    if (!place.empty()) copies.emplace_back(file, place);
    if (belongs_to_the_system(file)) {
      system_programs_.insert(file);
    } else if (place != file.lexically_normal()) {
      new_spellings_[file] = place.empty() ? file.filename().native() : "./" + place.native();
    }
  }
  for (const auto& [file, place] : copies) copy(file, place);
}

std::string SolverPacker::portable_word(std::string word) const {
  for (const fs::path& program : system_programs_)
    word = with_path_replaced(word, program, program.filename());
  word = with_new_paths(word);
  std::string bare = local_paths_.removed_from(word);
  if (bare != word)
    frontend_.warn(fmt::format(
        "the artifact lacks what {} names; list it under 'files' in a YAML file", quote(word)));
  return bare;
}

SolverDefinition SolverPacker::pack(const OutsideSolver& solver) {
  copy_files_of(solver);
  SolverDefinition definition = solver.definition();
  const fs::path here = definition.file.parent_path();
  for (std::string& listed : definition.files) listed = portable_word(normal_path(here / listed));
  for (Words* words : definition.word_lists()) {
    for (std::string& word : *words)
      word = portable_word(with_replaced(word, "{here}", here.native()));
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

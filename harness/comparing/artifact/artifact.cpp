#include "harness/comparing/artifact/artifact.hpp"

#include <fstream>

#include "formats/writing/overwrite_checks.hpp"
#include "harness/comparing/artifact/game_packer.hpp"
#include "harness/comparing/artifact/solver_packer.hpp"
#include "harness/comparing/machine.hpp"
#include "harness/solvers/shell_line.hpp"
#include "harness/testing/report_folders.hpp"
#include "ssggen/version.hpp"
#include "support/fail.hpp"

namespace ssggen {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view artifact_heading = "# A comparison of solvers, made by ssggen";

struct ArtifactEntry {
  const char* name;
  const char* contents;
};

constexpr std::array<ArtifactEntry, 10> artifact_entries = {
    {{"README.md", "This page"},
     {"run.sh", "The command that repeats the comparison"},
     {"results.jsonl", "A row for each solver and game; `ssggen compare --from` reads it"},
     {"report.html", "The tables and plots, for a browser"},
     {"latex", "The same for a paper; compile `comparison.tex`"},
     {"logs", "What each run has printed, with `...` for the start of a path"},
     {"games", "Each set with its `manifest.csv`; `ssggen verify` checks the certificates"},
     {"solvers", "The definitions of the solvers, and their files"},
     {"machine.txt", "The machine that has written this folder; each row names that of its run"},
     {"again", "What `run.sh` writes"}}};

bool holds_an_artifact(const fs::path& folder) {
  std::string line;
  std::getline(std::ifstream(folder / "README.md"), line);
  return line == artifact_heading;
}

std::vector<fs::path> entries_in(const fs::path& folder) {
  std::vector<fs::path> paths;
  for (const ArtifactEntry& entry : artifact_entries) {
    if (std::error_code ignored; fs::exists(folder / entry.name, ignored))
      paths.push_back(folder / entry.name);
  }
  return paths;
}

class ArtifactWriter {
 public:
  ArtifactWriter(const ArtifactPlan& plan, const Comparison& comparison, Frontend& frontend)
      : plan_(plan), folder_(plan.folder), comparison_(comparison), frontend_(frontend) {
    for (const ComparedGame& game : comparison.games)
      local_paths_.add_folder(fs::absolute(game.instance.path).parent_path());
  }

  void write(std::vector<RunRow> rows, const Journal& journal) {
    // First, so that a folder that a kill has left unfinished is known to be ours.
    write_file(folder_ / "README.md", std::string(artifact_heading) + "\n");
    write_solvers();
    name_games();
    pack_games(games_, folder_ / "games", comparison_.rules, local_paths_, frontend_);
    write_logs(journal);
    write_results(std::move(rows));
    write_file(folder_ / "machine.txt", machine_description());
    write_file(folder_ / "README.md", readme());
    write_file(folder_ / "run.sh", script());
    fs::permissions(folder_ / "run.sh",
                    fs::perms::owner_exec | fs::perms::group_exec | fs::perms::others_exec,
                    fs::perm_options::add);
  }

 private:
  static void add_conversion_flags(const InputConversion& conversion, Words& flags) {
    if (conversion.format != nullptr)
      flags.push_back(fmt::format("--format={}", conversion.format->name));
    if (!conversion.model_type.empty()) flags.push_back("--model-type=" + conversion.model_type);
    if (conversion.dialect) flags.push_back("--dialect=" + name_of(*conversion.dialect));
  }

  void write_solvers() {
    const fs::path folder = folder_ / "solvers";
    make_folder(folder);
    SolverPacker packer(folder, local_paths_, frontend_);
    UniqueNames names;
    std::vector<std::pair<std::size_t, SolverDefinition>> definitions;
    for (const ComparedSolver& solver : comparison_.solvers) {
      if (solver.outside() != nullptr)
        definitions.emplace_back(solver_names_.size(), packer.pack(*solver.outside()));
      solver_names_.push_back(names.claim(local_paths_.removed_from(solver.name)));
      Words& flags = solver_flags_.emplace_back(1, "--algorithms=" + solver.name);
      if (solver.has_own_options && solver.outside() == nullptr)
        flags = {"--algorithm=" + solver.solver().name(), "--name=" + solver_names_.back()};
      add_conversion_flags(solver.conversion, flags);
    }
    // After all copies, so that a definition takes the place of none.
    for (auto& [solver, definition] : definitions) {
      definition.name = solver_names_[solver];
      std::string file = name_for_a_file(definition.name) + ".yaml";
      while (fs::exists(folder / file)) file.insert(0, "_");
      write_file(folder / file, definition.yaml());
      solver_flags_[solver][0] = "--solver=./" + file;
    }
    needed_programs_ = packer.needed_programs();
    needed_programs_.insert("ssggen");
  }

  void name_games() {
    UniqueNames folders;
    std::map<std::string, std::string> folder_of_set;
    for (const ComparedGame& game : comparison_.games) {
      const std::string& set = game.facts.set;
      if (!folder_of_set.contains(set)) {
        const bool is_a_path =
            set.find('/') != std::string::npos || set.starts_with('.') || set.empty();
        sets_.push_back(
            folders.claim(is_a_path ? name_for_a_file(local_paths_.removed_from(set)) : set));
        folder_of_set[set] = sets_.back();
      }
      const std::string name = local_paths_.removed_from(game.facts.name);
      games_.push_back({&game, name, folder_of_set[set],
                        fmt::format("{:03}-{}", games_.size() + 1, name_for_a_file(name))});
    }
  }

  void write_logs(const Journal& journal) const {
    UniqueNames folders;
    std::multimap<std::string, fs::path> paths;
    for (std::size_t solver = 0; solver < solver_names_.size(); ++solver) {
      const fs::path folder =
          folder_ / "logs" / folders.claim(name_for_a_file(solver_names_[solver]));
      make_folder(folder);
      for (const PackedGame& packed : games_) {
        for (std::size_t round = 0; round < comparison_.repeats; ++round) {
          const std::string repeat = comparison_.repeats > 1 ? fmt::format(".{}", round + 1) : "";
          paths.emplace(comparison_.key_of_run(*packed.game, solver, round),
                        folder / (packed.stem + repeat + ".log"));
        }
      }
    }
    journal.for_each_log([&](const std::string& key, const std::string& log) {
      for (auto [entry, end] = paths.equal_range(key); entry != end; ++entry)
        write_file(entry->second, local_paths_.removed_from(log));
    });
  }

  void write_results(std::vector<RunRow> rows) const {
    std::string lines;
    for (std::size_t index = 0; index < rows.size(); ++index) {
      RunRow& row = rows[index];
      row.game.name = games_[index / solver_names_.size()].name;
      row.game.set = games_[index / solver_names_.size()].set;
      row.solver = solver_names_[index % solver_names_.size()];
      for (std::string* text : {&row.game.origin.family, &row.run.detail, &row.run.setting.version})
        *text = local_paths_.removed_from(*text);
      lines += json_line(row.record());
    }
    write_file(folder_ / "results.jsonl", lines);
    Frontend silent;
    const Results results(std::move(rows), silent);
    const ComparisonReport report(results, plan_.report);
    write_file(folder_ / "report.html", report.page());
    report.write_latex(folder_ / "latex");
  }

  std::string script() const {
    Words inputs = {"ssggen", "compare", "--ignore-unknown-constants"};
    for (const std::string& set : sets_) inputs.push_back("../games/" + set);
    std::vector<std::string> lines = {shell_line(inputs)};
    for (const Words& flags : solver_flags_) lines.push_back(shell_line(flags));
    lines.push_back(shell_line(plan_.flags) + " \"$@\" --json > ../again/results.jsonl");
    Words report = {"ssggen",     "compare",      "--from", "again/results.jsonl",
                    "--baseline", "results.jsonl"};
    report.insert(report.end(), {"--html", "again/report.html", "--latex", "again/latex",
                                 "--metric=" + join(plan_.report.metrics, ","),
                                 "--feature=" + join(plan_.report.features, ",")});
    return fmt::format(
        "#!/bin/sh\n# Repeats the comparison. Arguments go to 'ssggen compare'.\nset -e\n"
        "cd \"$(dirname \"$0\")\"\nmkdir -p again solvers\ncd solvers\n"
        "# Status 1 says that a game was left out for lack of time.\n{} || test $? = 1\ncd "
        "..\n{}\n",
        join(lines, " \\\n  "), shell_line(report));
  }

  std::string readme() const {
    std::vector<std::vector<std::string>> solvers = {{"solver", "version", "digest of its files"}};
    for (const ComparedSolver& solver : comparison_.solvers) {
      const std::string told = local_paths_.removed_from(solver.version());
      solvers.push_back({printable(solver_names_[solvers.size() - 1]), told.empty() ? "-" : told,
                         solver.digest()});
    }
    const std::string needs =
        "On the PATH: " + printable(join({needed_programs_.begin(), needed_programs_.end()}, ", "));
    std::string text = fmt::format(
        "{}\n\nIt has {} and {}, and was made by ssggen {}.{} To repeat it, and see what "
        "differs:\n\n"
        "    ./run.sh\n\nThe solvers, and what they need:\n\n    {}\n    {}\n\n| Entry | Holds "
        "|\n|---|---|\n",
        artifact_heading, counted(games_.size(), "game"), counted(solver_names_.size(), "solver"),
        version(),
        plan_.left_out > 0
            ? fmt::format(" Left out, since ssggen could not read or solve them in time: {}.",
                          counted(plan_.left_out, "instance"))
            : "",
        with_replaced(text_table(solvers, {1, 2}), "\n", "\n    "), needs);
    for (const ArtifactEntry& entry : artifact_entries)
      text += fmt::format("| `{}` | {} |\n", entry.name, entry.contents);
    return text;
  }

  const ArtifactPlan& plan_;
  fs::path folder_;
  const Comparison& comparison_;
  Frontend& frontend_;
  LocalPaths local_paths_;
  std::vector<std::string> solver_names_;
  std::vector<Words> solver_flags_;
  std::set<std::string> needed_programs_;
  std::vector<std::string> sets_;
  std::vector<PackedGame> games_;
};

}  // namespace

void prepare_artifact_folder(const fs::path& folder, const std::vector<fs::path>& inputs) {
  make_folder(folder);
  for (const fs::path& entry : entries_in(folder)) {
    const std::string inside = resolved_path(entry).native() + "/";
    const bool is_in_use = std::ranges::any_of(inputs, [&](const fs::path& input) {
      return !input.empty() && (resolved_path(input).native() + "/").starts_with(inside);
    });
    if (is_in_use || !holds_an_artifact(folder))
      fail<UsageError>("--artifact would replace {}; give it another folder",
                       quote(entry.native()));
  }
}

void write_artifact(const ArtifactPlan& plan, const Comparison& comparison,
                    std::vector<RunRow> rows, const Journal& journal, Frontend& frontend) {
  if (const fs::path aside = set_aside(plan.folder, entries_in(plan.folder)); !aside.empty())
    frontend.note(fmt::format("the earlier artifact is now in {}", display_name(aside)));
  ArtifactWriter(plan, comparison, frontend).write(std::move(rows), journal);
}

}  // namespace ssggen

#include "report/latex/folder.hpp"

#include <algorithm>
#include <fstream>

#include "report/latex/booktabs.hpp"
#include "report/latex/pgfplots.hpp"
#include "support/fail.hpp"
#include "support/files/output_file.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view latex_heading =
    "% Made by ssggen compare, which replaces this file unless this line is removed.";
constexpr const char* document_name = "comparison.tex";

constexpr const char* preamble = R"(\usepackage[T1]{fontenc}
\usepackage{array,booktabs,longtable,pgfplots}
\pgfplotsset{compat=1.16}
)";

constexpr const char* document_start = R"(\IfFileExists{llncs.cls}{\documentclass{llncs}}{
  \documentclass{article}\setlength{\textwidth}{122mm}\setlength{\textheight}{193mm}}
\IfFileExists{lmodern.sty}{\usepackage{lmodern}}{}
\input{ssggen-preamble}
\extrafloats{200}
\renewcommand{\topfraction}{1}\renewcommand{\bottomfraction}{1}\renewcommand{\textfraction}{0}
\begin{document}
\sloppy
)";

bool has_our_heading(const fs::path& path) {
  std::string line;
  std::getline(std::ifstream(path), line);
  return trim(line) == latex_heading;
}

void refuse_replacing_users_file(const fs::path& path) {
  if (std::error_code ignored; fs::exists(path, ignored) && !has_our_heading(path))
    fail<UsageError>("--latex would replace {}, which ssggen has not made; give it another folder",
                     quote(path.native()));
}

}  // namespace

void prepare_latex_folder(const fs::path& folder) {
  refuse_replacing_users_file(folder / document_name);
  make_folder(folder / "data");
}

std::vector<fs::path> write_latex_folder(const fs::path& folder, const std::vector<Table>& tables,
                                         const std::vector<Plot>& plots) {
  // LaTeX holds the figures that wait for their page in memory.
  constexpr std::size_t figures_per_flush = 6;
  std::vector<LatexFile> files = {{"ssggen-preamble.tex", preamble}};
  std::string document = document_start;
  for (const Table& table : tables) {
    files.push_back({table.name + ".tex", booktabs_table(table)});
    // A table that runs over pages does not leave room for floats.
    const bool is_long = files.back().text.starts_with("\\begingroup");
    document += fmt::format("{}\\input{{{}}}\n", is_long ? "\\clearpage\n" : "", table.name);
  }
  for (std::size_t index = 0; index < plots.size(); ++index) {
    std::ranges::move(pgfplots_files(plots[index]), std::back_inserter(files));
    const bool flushes = index > 0 && index % figures_per_flush == 0;
    document += fmt::format("{}\\input{{{}}}\n", flushes ? "\\clearpage\n" : "", plots[index].name);
  }
  files.push_back({document_name, document + "\\end{document}\n"});
  for (const LatexFile& file : files) refuse_replacing_users_file(folder / file.path);
  make_folder(folder / "data");
  for (const LatexFile& file : files)
    write_file(folder / file.path, fmt::format("{}\n{}", latex_heading, file.text));
  std::vector<fs::path> others;
  for (const fs::directory_entry& entry : fs::directory_iterator(folder)) {
    const fs::path& path = entry.path();
    if (path.extension() == ".tex" && has_our_heading(path) &&
        std::ranges::count(files, path.filename().native(), &LatexFile::path) == 0)
      others.push_back(path);
  }
  std::ranges::sort(others);
  return others;
}

}  // namespace ssggen

#include "cli/manual.hpp"

#include "cli/command.hpp"
#include "corpus/plan.hpp"
#include "generator/presets.hpp"
#include "solver/algorithms.hpp"
#include "ssggen/version.hpp"
#include "support/text.hpp"

namespace ssggen::cli {
namespace {

std::string roff(std::string_view text) {
  std::string escaped = "\\&";
  for (const char letter : text) {
    escaped += letter == '-'    ? "\\-"
               : letter == '\'' ? "\\(aq"
               : letter == '\\' ? "\\e"
                                : std::string(1, letter);
  }
  return escaped;
}

std::string roff_options(const Options& options) {
  std::string text;
  for (const Option& option : options) {
    text += fmt::format(".TP\n\\fB{}\\fR \\fI{}\\fR\n{}.\n",
                        roff((option.name == "output" ? "-o, --" : "--") + option.name),
                        roff(option.placeholder), roff(option.help));
  }
  return text;
}

std::string flags_of(const Command& command) {
  return "--help --" + join(names_of(command.options + common_options()), " --");
}

}  // namespace

std::string man_page() {
  std::string page = fmt::format(R"(.TH SSGGEN 1 "" "ssggen {}"
.SH NAME
ssggen \- generate, analyse and solve simple stochastic games
.SH SYNOPSIS
\fBssggen\fR [\fICOMMAND\fR] [\fIOPTIONS\fR]
.SH DESCRIPTION
Without a command, ssggen generates.
Results go to standard output; progress, warnings and summaries to standard error.
.SH OPTIONS OF ALL COMMANDS
{}.SH COMMANDS
)",
                                 version(), roff_options(common_options()));
  for (const Command& command : commands()) {
    page += fmt::format(".SS {} {}\n{}. For example:\n.PP\n.nf\n{}\n.fi\n{}", command.name,
                        roff(command.operands.placeholder), roff(command.summary),
                        roff(command.example), roff_options(command.options));
  }
  return page +
         ".SH EXIT STATUS\n0 when done; 1 for a negative finding, such as a refuted certificate or "
         "a wrong solver;\n"
         "2 for bad usage, unreadable input or failed output.\n";
}

std::string bash_completion() {
  std::string flags_by_command;
  for (const Command& command : commands())
    flags_by_command += fmt::format("      {}) words='{}' ;;\n", command.name, flags_of(command));
  return fmt::format(R"(_ssggen() {{
  local word=${{COMP_WORDS[COMP_CWORD]}} words=
  if [[ $word == -* ]]; then
    case ${{COMP_WORDS[1]}} in
{}      *) words='{}' ;;
    esac
  elif ((COMP_CWORD == 1)); then
    words='{}'
  else
    case ${{COMP_WORDS[COMP_CWORD - 1]}} in
      --preset | presets) words='{}' ;;
      --algorithm | --algorithms) words='{}' ;;
      corpus) words='{}' ;;
    esac
  fi
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$word")
}}
complete -o default -F _ssggen ssggen
)",
                     flags_by_command, flags_of(commands().front()),
                     join(names_of(commands()), " "), join(names_of(preset_files()), " "),
                     join(names_of(algorithms()), " "), join(names_of(corpus_files()), " "));
}

}  // namespace ssggen::cli

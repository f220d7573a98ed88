#include "harness/commands/corpus.hpp"

#include "cli/command.hpp"
#include "corpus/plan.hpp"
#include "sets/instances.hpp"
#include "support/text.hpp"

namespace ssggen::cli {
namespace {

Exit run_corpus(const Arguments& arguments, Console& console) {
  if (arguments.has("print")) {
    console.print(named(corpus_files(), arguments.operands[0], "corpus").text);
    return Exit::done;
  }
  const CorpusResult made = make_corpus(arguments, console);
  if (made.is_complete)
    console.print((std::filesystem::path(arguments.text("output")) / manifest_file).native() +
                  "\n");
  return made.batch.status;
}

}  // namespace

Command corpus_command() {
  return {
      "corpus",
      "Make a folder of games with proved answers",
      "ssggen corpus smoke -o smoke",
      {"NAME|FILE.yaml", join(names_of(corpus_files()), ", ") + ", or a file of your own", 1, 1},
      Options{{"output", "DIR", "The folder; an unfinished corpus in it is completed"},
              {"seed", "N", "Overrides the file's seed"},
              {"format", "F,G",
               "Overrides the file's formats: " + formats_that(&Format::is_read_and_written)},
              model_type_option,
              dialect_option,
              shard_option,
              {"merge", "", "Make no game; check for gaps, and write the manifest and report"},
              {"from", "DIR", "First copy the finished games of another folder; repeatable"},
              {"beside", "SET",
               "For the corpus cover: fill only the gaps of this folder or list; repeatable"},
              {"print", "", "Print the built-in corpus as YAML"}} +
          input_options(),
      run_corpus};
}

}  // namespace ssggen::cli

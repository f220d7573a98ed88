#include "harness/commands/inspect.hpp"

#include "cli/command.hpp"
#include "harness/arguments/record_style.hpp"
#include "solver/options.hpp"
#include "support/fail.hpp"
#include "support/text.hpp"

namespace ssggen::cli {
namespace {

/// Many variables make a row too wide for a terminal. The columns of text at its end then get a
/// line each.
void print_table(Table table, Console& console) {
  constexpr std::size_t widest_line = 120;
  const std::vector<std::vector<Table::Entry>> rows = table.groups[0].rows;
  if (rows.empty()) return console.print("\n" + table.caption + "\n");
  const std::string whole = plain_table(table);
  const std::vector<std::string> lines = split(whole, '\n');
  if (std::ranges::max(lines, {}, &std::string::size).size() <= widest_line)
    return console.print("\n" + whole);
  const std::vector<Table::Column> columns = table.columns;
  const auto first_long = static_cast<std::size_t>(
      std::ranges::find_if(columns,
                           [](const Table::Column& column) {
                             return column.head == "states" || column.head == "variables";
                           }) -
      columns.begin());
  table.columns.resize(first_long);
  for (auto& row : table.groups[0].rows) row.resize(first_long);
  const std::vector<std::string> heads = split(std::string(trim(plain_table(table))), '\n');
  const auto first_row = heads.end() - std::ssize(rows);
  console.print("\n" + join({heads.begin(), first_row}, "\n") + "\n");
  for (std::size_t row = 0; row < rows.size(); ++row) {
    console.print(first_row[static_cast<std::ptrdiff_t>(row)] + "\n");
    for (std::size_t column = first_long; column < columns.size(); ++column) {
      if (rows[row][column].text != "-")
        console.print(fmt::format("    {}: {}\n", columns[column].head, rows[row][column].text));
    }
  }
}

void print_interior(const GameInterior& interior, const Arguments& arguments,
                    std::uint64_t most_rows, const RecordStyle& style, Console& console) {
  console.print(style.header(interior_columns()));
  for (const ComponentKind kind : listed_components(arguments)) {
    if (style.is_for_people()) {
      print_table(component_table(interior, kind, most_rows), console);
      continue;
    }
    for (const std::uint32_t number : components_of(interior, kind).groups.groups()) {
      if (number < most_rows) console.print(style.line(component_row(interior, kind, number)));
    }
  }
  if (style.is_for_people() && arguments.has("slowest"))
    print_table(slow_state_table(interior), console);
  for (const SlowState& slow : interior.slowest)
    console.print(style.line(slow_state_row(interior, slow)));
}

Exit run_inspect(const Arguments& arguments, Console& console) {
  const RecordStyle style(arguments);
  const InspectPlan plan = InspectPlan::of(arguments);
  constexpr std::uint64_t default_rows_for_people = 10;
  const std::uint64_t most_rows =
      arguments.count("top").value_or(style.is_for_people() ? default_rows_for_people : none);
  const int streams =
      (arguments.text("html") == "-" ? 1 : 0) + (arguments.text("trace") == "-" ? 1 : 0);
  if (streams + (style.is_for_people() ? 0 : 1) > 1)
    fail<UsageError>("only one of --html -, --trace -, --json and --csv can have standard output");
  const auto [name, interior] = inspect_input(arguments, plan, console);
  if (streams > 0) return Exit::done;
  if (style.is_for_people()) {
    const Game& game = interior.game;
    console.print(fmt::format("{}: {}{}\n", printable(name), counted(game.state_count(), "state"),
                              interior.solution
                                  ? fmt::format("; {} is {}", printable(game.property()),
                                                full_number(interior.solution->value))
                                  : ""));
  }
  print_interior(interior, arguments, most_rows, style, console);
  return Exit::done;
}

}  // namespace

Command inspect_command() {
  Options options = {
      {"mecs", "",
       "List the maximal end components among the maybe states, which Prob0 and Prob1 leave"},
      {"sccs", "", "List the strongly connected components"},
      {"top", "N", "Only the largest N of each; by default 10 in a table, and all in JSON and CSV"},
      {"slowest", "K", "Name the K states whose bounds close last, and what holds them up"},
      {"html", "FILE", "Write a page with the bounds, the graph of the SCCs, and for a grid a map"},
      {"algorithm", "A",
       "For --slowest, --html and --trace: vi, bvi, ovi or wp; by default bvi (interval "
       "iteration), and vi for rewards"},
      {"epsilon", "E", "How close the bounds must come (default 1e-6)"},
      {"max-iterations", "N", "Stop after N iterations (default 100k)"}};
  for (const std::string_view name :
       {"trace", "gauss-seidel", "deflate-every", "topological", "relative"})
    options.push_back(option_of(named(solve_options(), name, "option")));
  return {"inspect",
          "Look inside one game: its components, and why it is slow",
          "ssggen inspect game.prism --mecs --slowest 5 --html inside.html",
          one_input,
          options + Options{json_option, csv_option} + input_options(),
          run_inspect};
}

}  // namespace ssggen::cli

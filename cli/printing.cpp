#include "cli/printing.hpp"

#include "harness/batch/left_out.hpp"

namespace ssggen::cli {

Exit print_rows(const std::vector<ModelInstance>& games, const RecordStyle& style,
                const Record& columns, Frontend& frontend,
                const std::function<std::vector<Record>(const ModelInstance&)>& rows_of) {
  frontend.print(style.header(columns));
  std::vector<std::vector<Record>> by_game(games.size());
  const Batch batch =
      for_each_game(games, frontend, [&](std::size_t index, const ModelInstance& game) {
        std::string lines;
        by_game[index] = rows_of(game);
        for (const Record& row : by_game[index]) lines += style.line(row);
        return lines;
      });
  std::vector<Record> table;
  for (const auto& rows : by_game) table.insert(table.end(), rows.begin(), rows.end());
  if (style.is_for_people()) frontend.print(record_table(table));
  summarise_left_out(games, batch, frontend);
  return batch.status;
}

}  // namespace ssggen::cli

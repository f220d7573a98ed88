#include "report/page.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "report/plot.hpp"
#include "ssggen/version.hpp"
#include "support/files/embedded.hpp"
#include "support/files/output_file.hpp"
#include "support/text.hpp"

namespace ssggen {

/// The files of assets/.
const std::vector<EmbeddedFile>& page_assets();

namespace {

std::string entry_markup(const Table::Entry& entry) {
  const std::string text = xml_text(entry.text);
  return (entry.is_best ? "<b>" + text + "</b>" : text) +
         (entry.note.empty() ? "" : " <small>" + xml_text(entry.note) + "</small>");
}

}  // namespace

Page::Page(std::string_view title)
    : markup_(
          fmt::format("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
                      "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
                      "<title>{0}</title>\n<style>\n{1}</style>\n</head>\n<body>\n<h1>{0}</h1>\n",
                      xml_text(title), named(page_assets(), "style", "asset").text)) {}

void Page::heading(std::string_view text, int level) {
  markup_ += fmt::format("<h{0}>{1}</h{0}>\n", level, xml_text(text));
}

void Page::paragraph(std::string_view text) {
  markup_ += fmt::format("<p>{}</p>\n", xml_text(text));
}

void Page::list(const std::vector<std::string>& items) {
  markup_ += "<ul>\n";
  for (const std::string& item : items) markup_ += fmt::format("<li>{}</li>\n", xml_text(item));
  markup_ += "</ul>\n";
}

void Page::folded_list(std::string_view summary, const std::vector<std::string>& items) {
  markup_ += fmt::format("<details><summary>{}</summary>\n", xml_text(summary));
  list(items);
  markup_ += "</details>\n";
}

void Page::figures(const std::vector<Figure>& figures, const std::vector<std::string>& captions) {
  markup_ += "<div class=\"figures\">\n";
  for (std::size_t index = 0; index < figures.size(); ++index) {
    markup_ +=
        fmt::format("<figure id=\"{}\">{}", xml_text(figures[index].name), figures[index].svg);
    if (index < captions.size())
      markup_ += fmt::format("<figcaption>{}</figcaption>", xml_text(captions[index]));
    markup_ += "</figure>\n";
  }
  markup_ += "</div>\n";
}

void Page::scatter_of_table() {
  markup_ += fmt::format("<div class=\"scatter\" data-colours=\"{}\"></div>\n",
                         join({series_colours.begin(), series_colours.end()}, " "));
  scripts_.emplace_back("scatter");
}

void Page::table(std::vector<Record> rows) {
  if (rows.empty()) return;
  drop_unused_fields(rows);
  // Laying out the rows takes most of a browser's time, so the others start hidden.
  constexpr std::size_t rows_shown_at_first = 500;
  markup_ += fmt::format("<div class=\"table{}\"><table>\n<thead><tr>",
                         rows.size() > rows_shown_at_first ? " long" : "");
  for (const Field& field : rows.front()) {
    markup_ += fmt::format("<th scope=\"col\"><button type=\"button\">{}</button></th>",
                           xml_text(field.name));
  }
  markup_ += "</tr></thead>\n<tbody>\n";
  for (const Record& row : rows) {
    markup_ +=
        &row < rows.data() + std::min(rows.size(), rows_shown_at_first) ? "<tr>" : "<tr hidden>";
    for (const Field& field : row) {
      const double* number = std::get_if<double>(&field.cell);
      markup_ += fmt::format("<td{}>{}</td>",
                             number != nullptr ? fmt::format(" data-number=\"{}\"", *number) : "",
                             xml_text(field_text(field)));
    }
    markup_ += "</tr>\n";
  }
  markup_ += "</tbody></table></div>\n";
}

void Page::table(const Table& table) {
  paragraph(table.caption);
  markup_ += fmt::format("<div class=\"table\" id=\"{}\"><table>\n<thead><tr>", table.name);
  for (const Table::Column& column : table.columns)
    markup_ += fmt::format(R"(<th scope="col" class="plain">{}</th>)", xml_text(column.head));
  markup_ += "</tr></thead>\n<tbody>\n";
  for (const Table::Group& group : table.groups) {
    if (!group.title.empty()) {
      markup_ += fmt::format("<tr><td colspan=\"{}\"><i>{}</i></td></tr>\n", table.columns.size(),
                             xml_text(group.title));
    }
    for (const auto& row : group.rows) {
      markup_ += "<tr>";
      for (std::size_t column = 0; column < row.size(); ++column) {
        markup_ +=
            fmt::format("<td{}>{}</td>", table.columns[column].is_text ? "" : " class=\"figure\"",
                        entry_markup(row[column]));
      }
      markup_ += "</tr>\n";
    }
  }
  markup_ += "</tbody></table></div>\n";
}

std::string Page::finish() && {
  markup_ += fmt::format("<footer>Made by ssggen {}.</footer>\n", version());
  // Each script gets a block of its own, so that their names cannot clash.
  for (const std::string_view script : scripts_)
    markup_ += fmt::format("<script>\n\"use strict\";\n{{\n{}}}\n</script>\n",
                           named(page_assets(), script, "asset").text);
  return std::move(markup_) + "</body>\n</html>\n";
}

void put_constants_beside_name(Record& row) {
  const auto constants = std::ranges::find(row, "constants", &Field::name);
  if (constants != row.end()) std::rotate(row.begin() + 1, constants, constants + 1);
}

void write_figures(const std::vector<Figure>& figures, const std::filesystem::path& folder) {
  make_folder(folder);
  for (const Figure& figure : figures) write_file(folder / (figure.name + ".svg"), figure.svg);
}

}  // namespace ssggen

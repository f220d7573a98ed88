#include "report/page.hpp"

#include <fmt/core.h>

#include "ssggen/version.hpp"
#include "support/embedded.hpp"
#include "support/output_file.hpp"
#include "support/text.hpp"

namespace ssggen {

/// The files of assets/.
const std::vector<EmbeddedFile>& page_assets();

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

void Page::table(const std::vector<Record>& rows) {
  if (rows.empty()) return;
  markup_ += "<div class=\"table\"><table>\n<thead><tr>";
  for (const Field& field : rows.front()) {
    markup_ += fmt::format("<th scope=\"col\"><button type=\"button\">{}</button></th>",
                           xml_text(field.name));
  }
  markup_ += "</tr></thead>\n<tbody>\n";
  for (const Record& row : rows) {
    markup_ += "<tr>";
    for (const Field& field : row) {
      const double* number = std::get_if<double>(&field.cell);
      markup_ += fmt::format("<td{}>{}</td>",
                             number != nullptr ? fmt::format(" data-number=\"{}\"", *number) : "",
                             xml_text(cell_text(field.cell)));
    }
    markup_ += "</tr>\n";
  }
  markup_ += "</tbody></table></div>\n";
}

std::string Page::finish() && {
  return fmt::format(
      "{}<footer>Made by ssggen {}.</footer>\n<script>\n{}</script>\n</body>\n</html>\n", markup_,
      version(), named(page_assets(), "sorting", "asset").text);
}

void write_figures(const std::vector<Figure>& figures, const std::filesystem::path& folder) {
  make_folder(folder);
  for (const Figure& figure : figures) write_file(folder / (figure.name + ".svg"), figure.svg);
}

}  // namespace ssggen

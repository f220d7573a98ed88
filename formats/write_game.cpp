#include <list>

#include "formats/format_table.hpp"
#include "formats/property_files.hpp"
#include "support/fail.hpp"
#include "support/source.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

namespace fs = std::filesystem;

void write_props(const Game& game, const WriteOptions& options, OutputFile& out) {
  write_comments(options, out);
  out << property_of(game) << "\n";
}

}  // namespace

Compression umb_compression(const WriteOptions& options) {
  const std::string& method = options.compression;
  if (method.empty() || method == "none") return Compression::plain;
  if (method != "gzip" && method != "xz")
    fail_unknown("compression", method, {"none", "gzip", "xz"});
  return method == "gzip" ? Compression::gzip : Compression::xz;
}

void write_comments(const WriteOptions& options, OutputFile& out) {
  for (const std::string& line : options.comments) out << "// " << printable(line) << "\n";
}

std::vector<fs::path> write_game(const Game& game, const fs::path& path,
                                 const WriteOptions& options) {
  const Format& format = output_format(options.format, path);
  const fs::path props = without_extensions(path) += ".props";
  const bool keeps_props = format.has_props && options.keep_props && fs::exists(props);
  if (keeps_props && !asks_only(props, property_of(game))) {
    fail<OutputError>(
        "{}: belongs to the input and would be replaced; give the output another name",
        display_name(props));
  }

  std::vector<fs::path> paths;
  std::list<OutputFile> files;
  const auto write = [&](const fs::path& name, Writer writer) {
    writer(game, options, files.emplace_back(name));
    paths.push_back(name);
  };
  write(path, format.write);
  if (!files.front().is_stream()) {
    if (format.write_labels != nullptr)
      write(without_extensions(path) += ".lab", format.write_labels);
    if (format.has_props && !keeps_props) write(props, write_props);
  }
  for (OutputFile& file : files) file.finish();
  const UninterruptedSection all_or_none;
  // The model goes last, so that where it exists its companions do too.
  files.reverse();
  for (OutputFile& file : files) file.commit();
  return paths;
}

}  // namespace ssggen

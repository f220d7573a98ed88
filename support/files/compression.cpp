#include "support/files/compression.hpp"

#include <archive.h>
#include <archive_entry.h>
#include <zlib.h>

#include <algorithm>
#include <filesystem>
#include <vector>

#include "support/fail.hpp"
#include "support/memory.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

constexpr std::size_t chunk_bytes = 1 << 18;
constexpr std::string_view gzip_magic("\x1f\x8b", 2);
constexpr std::string_view xz_magic("\xfd\x37\x7a\x58\x5a\x00", 6);

namespace fs = std::filesystem;

using Links = std::map<std::string, std::string>;
using Reader = std::unique_ptr<archive, int (*)(archive*)>;

[[noreturn]] void fail_damaged(std::string_view name, const char* detail) {
  fail<InputError>("{}: the archive is truncated or damaged ({})", name,
                   printable(detail != nullptr ? detail : "it ends early"));
}

void append_within(std::string& bytes, std::string_view more, std::uint64_t limit,
                   std::string_view name) {
  if (bytes.size() + more.size() > limit) {
    fail<InputError>("{}: unpacks to more than {}; if that is meant, raise --max-bytes", name,
                     bytes_text(static_cast<double>(limit)));
  }
  bytes += more;
}

std::string read_entry(archive* reader, std::uint64_t limit, std::string_view name) {
  std::string bytes;
  std::vector<char> chunk(chunk_bytes);
  while (const la_ssize_t size = archive_read_data(reader, chunk.data(), chunk.size())) {
    if (size < 0) fail_damaged(name, archive_error_string(reader));
    append_within(bytes, {chunk.data(), static_cast<std::size_t>(size)}, limit, name);
  }
  return bytes;
}

// zlib itself, because libarchive does not check gzip's checksum.
std::string gunzip(std::string& packed, std::uint64_t limit, std::string_view name) {
  z_stream stream{};
  if (inflateInit2(&stream, MAX_WBITS + 16) != Z_OK) throw std::bad_alloc();
  const std::unique_ptr<z_stream, int (*)(z_stream*)> closer(&stream, inflateEnd);
  stream.next_in = reinterpret_cast<Bytef*>(packed.data());
  stream.avail_in = static_cast<uInt>(packed.size());
  std::string bytes;
  std::vector<char> chunk(chunk_bytes);
  for (;;) {
    stream.next_out = reinterpret_cast<Bytef*>(chunk.data());
    stream.avail_out = chunk_bytes;
    const int status = inflate(&stream, Z_NO_FLUSH);
    if (status != Z_OK && status != Z_STREAM_END) fail_damaged(name, stream.msg);
    append_within(bytes, {chunk.data(), chunk_bytes - stream.avail_out}, limit, name);
    if (status != Z_STREAM_END) continue;
    // Another member may follow, or padding.
    if (packed.find_first_not_of('\0', packed.size() - stream.avail_in) == std::string::npos) {
      return bytes;
    }
    inflateReset(&stream);
  }
}

std::string unxz(std::string_view packed, std::uint64_t limit, std::string_view name) {
  const Reader reader(archive_read_new(), archive_read_free);
  archive_read_support_filter_xz(reader.get());
  archive_read_support_format_raw(reader.get());
  archive_read_support_format_empty(reader.get());
  archive_entry* entry = nullptr;
  int status = archive_read_open_memory(reader.get(), packed.data(), packed.size());
  if (status == ARCHIVE_OK) status = archive_read_next_header(reader.get(), &entry);
  if (status == ARCHIVE_EOF) return {};
  if (status != ARCHIVE_OK) fail_damaged(name, archive_error_string(reader.get()));
  return read_entry(reader.get(), limit, name);
}

fs::path path_in_archive(const fs::path& stored) {
  return stored.relative_path().lexically_normal();
}

ArchiveFiles with_links_followed(ArchiveFiles files, const Links& links, std::string_view name) {
  constexpr int most_steps = 40;
  for (const auto& [path, first_step] : links) {
    std::string target = first_step;
    for (int step = 0; step < most_steps && links.contains(target); ++step)
      target = links.at(target);
    if (links.contains(target) || !files.contains(target))
      fail<InputError>("{}: {}: is a link to {}, which is no file of the archive", name,
                       printable(path), quote(first_step));
    files[path] = files.at(target);
  }
  return files;
}

}  // namespace

Compression compression_of_name(std::string_view name) {
  const std::string lower = lower_case(name);
  if (lower.ends_with(".gz")) return Compression::gzip;
  return lower.ends_with(".xz") ? Compression::xz : Compression::plain;
}

std::string_view without_compression_suffix(std::string_view name) {
  if (compression_of_name(name) != Compression::plain) name.remove_suffix(3);
  return name;
}

std::string decompress(std::string bytes, std::string_view name,
                       std::optional<std::uint64_t> max_bytes) {
  const std::uint64_t plausible = std::max<std::uint64_t>(128'000'000, 500 * bytes.size());
  const std::uint64_t limit = std::min(max_bytes.value_or(plausible), largest_input_bytes);
  if (bytes.starts_with(gzip_magic)) return gunzip(bytes, limit, name);
  if (bytes.starts_with(xz_magic)) return unxz(bytes, limit, name);
  return bytes;
}

bool is_tar(std::string_view bytes) {
  return bytes.size() >= 512 && bytes.substr(257, 5) == "ustar" && bytes[99] == '\0';
}

namespace {

/// The files may have so much `room` together.
ArchiveFiles read_archive(std::string_view bytes, std::string_view name, int (*support)(archive*),
                          std::uint64_t room) {
  const Reader reader(archive_read_new(), archive_read_free);
  support(reader.get());
  if (archive_read_open_memory(reader.get(), bytes.data(), bytes.size()) != ARCHIVE_OK) {
    fail_damaged(name, archive_error_string(reader.get()));
  }
  ArchiveFiles files;
  Links links;
  for (;;) {
    archive_entry* entry = nullptr;
    const int status = archive_read_next_header(reader.get(), &entry);
    if (status == ARCHIVE_EOF) return with_links_followed(std::move(files), links, name);
    if (status < ARCHIVE_WARN || status == ARCHIVE_RETRY) {
      fail_damaged(name, archive_error_string(reader.get()));
    }
    if (archive_entry_pathname(entry) == nullptr) continue;
    const fs::path path = path_in_archive(archive_entry_pathname(entry));
    links.erase(path);
    if (const char* original = archive_entry_hardlink(entry)) {
      links[path] = path_in_archive(original);
    } else if (const char* target = archive_entry_symlink(entry)) {
      links[path] = path_in_archive(path.parent_path() / target);
    } else if (archive_entry_filetype(entry) == AE_IFREG) {
      const auto content =
          std::make_shared<const std::string>(read_entry(reader.get(), room, name));
      room -= content->size();
      files[path] = content;
    }
  }
}

}  // namespace

ArchiveFiles read_tar(std::string_view bytes, std::string_view name) {
  // Sparse entries must not add up to more than the archive.
  return read_archive(bytes, name, archive_read_support_format_tar, bytes.size());
}

bool is_zip(std::string_view bytes) {
  return bytes.starts_with("PK\3\4") || bytes.starts_with("PK\5\6");
}

ArchiveFiles read_zip(std::string_view bytes, std::string_view name,
                      std::optional<std::uint64_t> max_bytes) {
  constexpr std::uint64_t best_deflation = 1100;
  return read_archive(
      bytes, name, archive_read_support_format_zip_seekable,
      std::min(max_bytes.value_or(best_deflation * bytes.size()), largest_input_bytes));
}

}  // namespace ssggen

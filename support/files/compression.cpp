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

Packer::Packer(Compression compression, Container container, Sink sink)
    : sink_(std::move(sink)), archive_(archive_write_new(), archive_write_free) {
  archive* const writer = archive_.get();
  if (compression == Compression::gzip) {
    require(archive_write_add_filter_gzip(writer) == ARCHIVE_OK);
    archive_write_set_filter_option(writer, "gzip", "timestamp", nullptr);
  } else if (compression == Compression::xz) {
    require(archive_write_add_filter_xz(writer) == ARCHIVE_OK);
  }
  if (compression != Compression::plain) {
    // Higher levels take several times as long for a tenth less.
    archive_write_set_filter_option(writer, nullptr, "compression-level", "2");
  }
  if (container == Container::stream) archive_write_set_format_raw(writer);
  if (container == Container::tar) archive_write_set_format_ustar(writer);
  if (container == Container::zip) {
    archive_write_set_format_zip(writer);
    archive_write_zip_set_compression_store(writer);
  }
  archive_write_set_bytes_in_last_block(writer, 1);
  const auto pass_on = [](archive*, void* self, const void* bytes, std::size_t size) -> la_ssize_t {
    auto& packer = *static_cast<Packer*>(self);
    try {
      if (packer.sink_) packer.sink_({static_cast<const char*>(bytes), size});
    } catch (...) {
      packer.sink_failure_ = std::current_exception();
      packer.sink_ = nullptr;
    }
    return static_cast<la_ssize_t>(size);
  };
  require(archive_write_open(writer, this, nullptr, pass_on, nullptr) == ARCHIVE_OK);
  if (container == Container::stream) begin_file("data", 0);
}

// Closing an unfinished archive must not write its trailer to the sink.
Packer::~Packer() { sink_ = nullptr; }

void Packer::begin_file(const std::string& path, std::uint64_t size) {
  const std::unique_ptr<archive_entry, void (*)(archive_entry*)> entry(archive_entry_new(),
                                                                       archive_entry_free);
  archive_entry_set_pathname(entry.get(), path.c_str());
  archive_entry_set_mode(entry.get(), AE_IFREG | 0644);
  archive_entry_set_size(entry.get(), static_cast<la_int64_t>(size));
  require(archive_write_header(archive_.get(), entry.get()) == ARCHIVE_OK);
}

void Packer::write(std::string_view bytes) {
  require(archive_write_data(archive_.get(), bytes.data(), bytes.size()) == std::ssize(bytes));
}

void Packer::finish() { require(archive_write_close(archive_.get()) == ARCHIVE_OK); }

void Packer::require(bool succeeded) {
  if (sink_failure_) std::rethrow_exception(sink_failure_);
  if (succeeded) return;
  const char* detail = archive_error_string(archive_.get());
  fail<OutputError>("cannot compress: {}", detail != nullptr ? detail : "unknown cause");
}

}  // namespace ssggen

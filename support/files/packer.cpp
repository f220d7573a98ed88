#include "support/files/packer.hpp"

#include <archive.h>
#include <archive_entry.h>

#include "support/fail.hpp"

namespace ssggen {

Packer::Packer(Compression compression, Container container, Output output)
    : output_(std::move(output)), archive_(archive_write_new(), archive_write_free) {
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
      if (packer.output_) packer.output_({static_cast<const char*>(bytes), size});
    } catch (...) {
      packer.output_failure_ = std::current_exception();
      packer.output_ = nullptr;
    }
    return static_cast<la_ssize_t>(size);
  };
  require(archive_write_open(writer, this, nullptr, pass_on, nullptr) == ARCHIVE_OK);
  if (container == Container::stream) begin_file("data", 0);
}

// Closing an unfinished archive must not write its trailer to the output.
Packer::~Packer() { output_ = nullptr; }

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
  if (output_failure_) std::rethrow_exception(output_failure_);
  if (succeeded) return;
  const char* detail = archive_error_string(archive_.get());
  fail<OutputError>("cannot compress: {}", detail != nullptr ? detail : "unknown cause");
}

}  // namespace ssggen

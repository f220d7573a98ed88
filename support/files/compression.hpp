// gzip, xz, tar and zip, in memory.
#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

struct archive;

namespace ssggen {

enum class Compression { plain, gzip, xz };

/// By the ending `.gz` or `.xz`, in any case.
Compression compression_of_name(std::string_view name);
std::string_view without_compression_suffix(std::string_view name);

/// Positions in a text have 32 bits.
constexpr std::uint64_t largest_input_bytes = 4'000'000'000;

/// Unpacks gzip or xz, told by its first bytes; anything else comes back as it is. Without
/// `max_bytes`, it refuses data that passes 128 MB and 500 times its packed size.
std::string decompress(std::string bytes, std::string_view name,
                       std::optional<std::uint64_t> max_bytes);

bool is_tar(std::string_view bytes);
/// By path. A link shares the bytes of the file that it leads to.
using ArchiveFiles = std::map<std::string, std::shared_ptr<const std::string>>;
/// Takes an archive that is not compressed.
ArchiveFiles read_tar(std::string_view bytes, std::string_view name);

bool is_zip(std::string_view bytes);
/// Deflating bounds how far it can unpack, so there is no limit but `max_bytes`.
ArchiveFiles read_zip(std::string_view bytes, std::string_view name,
                      std::optional<std::uint64_t> max_bytes);

/// A zip's files are stored as they are.
enum class Container { stream, tar, zip };

/// Packs one stream, or several files. Equal input gives equal bytes.
class Packer {
 public:
  using Sink = std::function<void(std::string_view)>;

  Packer(Compression compression, Container container, Sink sink);
  Packer(const Packer&) = delete;
  Packer& operator=(const Packer&) = delete;
  ~Packer();

  /// Starts a file of an archive.
  void begin_file(const std::string& path, std::uint64_t size);
  void write(std::string_view bytes);
  void finish();

 private:
  void require(bool succeeded);

  Sink sink_;
  std::exception_ptr sink_failure_;
  std::unique_ptr<archive, int (*)(archive*)> archive_;
};

}  // namespace ssggen

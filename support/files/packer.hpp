// Writing gzip, xz, tar and zip.
#pragma once

#include <exception>
#include <functional>

#include "support/files/compression.hpp"

struct archive;

namespace ssggen {

/// A zip's files are stored as they are.
enum class Container { stream, tar, zip };

/// Packs one stream, or several files. Equal input gives equal bytes.
class Packer {
 public:
  using Output = std::function<void(std::string_view)>;

  Packer(Compression compression, Container container, Output output);
  Packer(const Packer&) = delete;
  Packer& operator=(const Packer&) = delete;
  ~Packer();

  /// Starts a file of an archive.
  void begin_file(const std::string& path, std::uint64_t size);
  void write(std::string_view bytes);
  void finish();

 private:
  void require(bool succeeded);

  Output output_;
  std::exception_ptr output_failure_;
  std::unique_ptr<archive, int (*)(archive*)> archive_;
};

}  // namespace ssggen

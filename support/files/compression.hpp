// Unpacking gzip, xz, tar and zip, in memory.
#pragma once

#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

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
/// A zip unpacks to about 1,000 times its size at most, which is the limit without `max_bytes`.
ArchiveFiles read_zip(std::string_view bytes, std::string_view name,
                      std::optional<std::uint64_t> max_bytes);

}  // namespace ssggen

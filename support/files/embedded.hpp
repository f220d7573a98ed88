#pragma once

#include <string_view>
#include <vector>

namespace ssggen {

/// A file that the build put into the program (see ssggen_embed in cmake/targets.cmake).
struct EmbeddedFile {
  std::string_view name;
  std::string_view text;
};

}  // namespace ssggen

#pragma once

#include <memory>

#include "formats/refusal.hpp"
#include "properties/property_parser.hpp"

namespace ssggen {

/// A property file as parsed, or a property that the user typed.
struct PropertySource {
  static PropertySource of_file(const std::filesystem::path& path,
                                std::optional<std::uint64_t> max_bytes);
  /// Throws InputError unless the text is one property.
  static PropertySource of_text(std::string text);

  bool declares(std::string_view name) const;

  std::filesystem::path path;
  /// Null if the file as a whole has a fault.
  std::unique_ptr<prism::Syntax> syntax;
  std::optional<Refusal> fault;
  std::vector<prism::ParsedProperty> properties;
  std::string definitions_text;
};

}  // namespace ssggen

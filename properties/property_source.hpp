#pragma once

#include <memory>

#include "formats/reading/model.hpp"
#include "properties/property_parser.hpp"

namespace ssggen {

/// A property file as parsed, or a property that the user typed.
struct PropertySource {
  static PropertySource of_file(const std::filesystem::path& path,
                                std::optional<std::uint64_t> max_bytes);
  /// Throws InputError unless the text is one property.
  static PropertySource of_text(std::string text);

  /// The properties that a model lists itself. The result refers to their names.
  static PropertySource of_listed(const std::filesystem::path& model,
                                  const std::vector<ListedProperty>& listed);

  bool declares(std::string_view name) const;

  std::filesystem::path path;
  /// Null if the file as a whole has a fault.
  std::unique_ptr<prism::Syntax> syntax;
  std::optional<Refusal> fault;
  std::vector<prism::ParsedProperty> properties;
  std::string definitions_text;
};

}  // namespace ssggen

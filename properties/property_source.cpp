#include "properties/property_source.hpp"

#include "support/text.hpp"

namespace ssggen {
namespace {

PropertySource parsed(Source text) {
  auto syntax = std::make_unique<prism::Syntax>(std::move(text));
  prism::PropertyList list = prism::parse_properties(*syntax);
  return {.syntax = std::move(syntax),
          .properties = std::move(list.properties),
          .definitions_text = std::move(list.definitions_text)};
}

}  // namespace

PropertySource PropertySource::of_file(const std::filesystem::path& path,
                                       std::optional<std::uint64_t> max_bytes) {
  try {
    PropertySource source = parsed(Source::read(path, max_bytes));
    source.path = path;
    return source;
  } catch (const InputError& error) {
    return {.path = path, .fault = Refusal(Cause::fault, error.what())};
  }
}

PropertySource PropertySource::of_text(std::string text) {
  PropertySource source = parsed(Source("--property", std::move(text)));
  if (source.properties.size() != 1 || !source.syntax->definitions.empty())
    source.syntax->source.fail_at(0, "give exactly one property");
  return source;
}

bool PropertySource::declares(std::string_view name) const {
  return syntax && find_named(syntax->definitions, name) != nullptr;
}

}  // namespace ssggen

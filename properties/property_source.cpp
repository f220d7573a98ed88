#include "properties/property_source.hpp"

#include "support/assert.hpp"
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

PropertySource PropertySource::of_listed(const std::filesystem::path& model,
                                         const std::vector<ListedProperty>& listed) {
  std::string text;
  std::vector<std::string> places;
  for (const ListedProperty& property : listed) {
    text += (property.refusal ? "true" : property.text) + ";\n";
    places.push_back(property.place);
  }
  Source lines(display_name(model), std::move(text));
  lines.set_line_places(std::move(places));
  PropertySource source = parsed(std::move(lines));
  SSGGEN_ASSERT(source.properties.size() == listed.size());
  for (std::size_t index = 0; index < listed.size(); ++index) {
    prism::ParsedProperty& property = source.properties[index];
    property.name = listed[index].name;
    if (const std::optional<Refusal>& refusal = listed[index].refusal) {
      property.refusal = refusal->what();
      property.is_malformed = refusal->cause == Cause::fault;
    }
  }
  return source;
}

bool PropertySource::declares(std::string_view name) const {
  return syntax && find_named(syntax->definitions, name) != nullptr;
}

}  // namespace ssggen

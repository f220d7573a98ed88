#include "formats/umb/archive.hpp"

#include "support/text.hpp"

namespace ssggen::umb {

Archive::Archive(std::string name, std::string_view tar) : name_(std::move(name)) {
  if (!is_tar(tar)) fail<InputError>("{}: is no UMB file: it holds no tar archive", name_);
  files_ = read_tar(tar, name_);
  if (!files_.contains("index.json")) fail_in("index.json", "is missing");
  index_ = Json::parse(*files_["index.json"], [&](int depth, Json::parse_event_t, Json&) {
    if (depth > 100) fail_in("index.json", "is too deeply nested");
    return true;
  });
}

std::optional<std::string_view> Archive::column(const std::string& path, std::uint64_t count,
                                                std::uint64_t width) const {
  const auto file = files_.find(path);
  if (file == files_.end()) return std::nullopt;
  const std::size_t size = file->second->size();
  if (size % width != 0 || size / width != count) {
    fail_in(printable(path), "has {}, but index.json promises {} entries of {}",
            counted(size, "byte"), count, counted(width, "byte"));
  }
  return *file->second;
}

StateSet Archive::state_set(const std::string& path, std::uint32_t states) const {
  StateSet set(states, false);
  const std::string_view bits = column(path, (std::uint64_t{states} + 63) / 64, 8).value_or("");
  for (std::uint64_t state = 0; state < 8 * bits.size(); ++state) {
    if ((entry<std::uint8_t>(bits, state / 8) >> state % 8 & 1U) == 0) continue;
    if (state >= states)
      fail_in(printable(path), "holds state {}, but index.json promises {}", state,
              counted(states, "state"));
    set[state] = true;
  }
  return set;
}

std::uint64_t Archive::number(const Json& object, const char* key,
                              std::optional<std::uint64_t> otherwise) const {
  if (otherwise && !object.contains(key)) return *otherwise;
  if (!object.contains(key) || !object[key].is_number_unsigned()) {
    fail_in("index.json", "\"{}\" is missing or no whole number", key);
  }
  return object[key].get<std::uint64_t>();
}

std::uint64_t Archive::small_number(const Json& object, const char* key,
                                    std::optional<std::uint64_t> otherwise) const {
  const std::uint64_t found = number(object, key, otherwise);
  if (found > UINT32_MAX) fail_in("index.json", "\"{}\" is too large", key);
  return found;
}

std::vector<std::string> Archive::keys_in_order(const std::string& pointer) const {
  const auto whole = nlohmann::ordered_json::parse(*files_.at("index.json"));
  const auto object =
      whole.value(nlohmann::ordered_json::json_pointer(pointer), nlohmann::ordered_json::object());
  std::vector<std::string> keys;
  for (const auto& item : object.items()) keys.push_back(item.key());
  return keys;
}

void Archive::keep_only(std::initializer_list<std::string_view> starts) {
  std::erase_if(files_, [&](const auto& file) {
    return std::ranges::none_of(
        starts, [&](std::string_view start) { return file.first.starts_with(start); });
  });
}

mpz_class integer_in(std::string_view bytes, bool is_signed) {
  mpz_class number;
  mpz_import(number.get_mpz_t(), bytes.size(), -1, 1, 0, 0, bytes.data());
  if (is_signed && entry<std::int8_t>(bytes, bytes.size() - 1) < 0)
    number -= mpz_class(1) << 8 * bytes.size();
  return number;
}

std::optional<Rational> rational_in(std::string_view bytes) {
  const std::size_t half = bytes.size() / 2;
  Rational number(integer_in(bytes.substr(0, half), true), integer_in(bytes.substr(half), false));
  if (number.get_den() == 0) return std::nullopt;
  number.canonicalize();
  return number;
}

}  // namespace ssggen::umb

#include "formats/jani/json.hpp"

#include <nlohmann/json.hpp>

#include <cstring>

#include "support/text.hpp"

namespace ssggen::jani {
namespace {

constexpr std::array<std::string_view, 6> json_kind_names = {
    "null", "true or false", "a number", "a string", "a list", "an object"};

/// nlohmann-json reports no positions, so this iterator records how far it has read. It skips
/// indentation, which is most of a usual file, and which no string can hold.
struct TrackedInput {
  using iterator_category = std::input_iterator_tag;
  using value_type = char;
  using difference_type = std::ptrdiff_t;
  using pointer = const char*;
  using reference = char;

  char operator*() const { return **position; }
  TrackedInput& operator++() {
    if (*(*position)++ != '\n') return *this;
    while (**position == ' ' || **position == '\t') ++*position;
    return *this;
  }
  bool operator==(const TrackedInput& other) const { return *position == *other.position; }

  const char** position;
};

Source in_utf8(Source source) {
  std::string valid = valid_utf8(source.text());
  if (valid.size() == source.text().size()) return source;
  return {source.name(), std::move(valid)};
}

}  // namespace

/// Takes the events of the library's parser.
class Document::Builder {
 public:
  explicit Builder(Document& document)
      : document_(document), text_(document.source_.text()), position_(text_.data()) {}

  void parse() {
    const char* end = text_.data() + text_.size();
    nlohmann::json::sax_parse(TrackedInput{&position_}, TrackedInput{&end}, this);
  }

  bool null() { return add(Json::Kind::null, ""); }
  bool boolean(bool value) { return add(Json::Kind::boolean, value ? "true" : "false"); }
  bool number_integer(std::int64_t) { return add_number(); }
  bool number_unsigned(std::uint64_t) { return add_number(); }
  bool number_float(double, const std::string&) { return add_number(); }
  bool string(const std::string& text) { return add(Json::Kind::string, text); }
  static bool binary(const nlohmann::json::binary_t&) { return false; }
  bool start_object(std::size_t) { return open(Json::Kind::object); }
  bool start_array(std::size_t) { return open(Json::Kind::list); }
  bool end_object() { return close(); }
  bool end_array() { return close(); }
  bool key(const std::string& text) {
    key_ = store(text);
    behind_last_ = position_;
    return true;
  }

  bool parse_error(std::size_t, const std::string&, const nlohmann::json::exception& error) {
    std::string_view message = error.what();
    const std::size_t dash = message.find(" - ");
    message.remove_prefix(dash != std::string_view::npos ? dash + 3 : message.find("] ") + 2);
    document_.source_.fail_at(
        std::max<std::ptrdiff_t>(position_ - text_.data() - 1, 0), "this is no JSON: {}",
        printable(message.substr(0, std::min<std::size_t>(message.find("; last read"), 200))));
  }

 private:
  const char* start_of_value() const {
    const char* start = behind_last_;
    while (is_space(*start) || *start == ',' || *start == ':') ++start;
    return start;
  }

  IndexRange store(std::string_view text) {
    const std::uint32_t first = size32(document_.texts_);
    document_.texts_ += text;
    return {first, size32(document_.texts_)};
  }

  bool add(Json::Kind kind, std::string_view text) {
    document_.nodes_.push_back({kind, static_cast<std::uint32_t>(start_of_value() - text_.data()),
                                size32(document_.nodes_) + 1, std::exchange(key_, {}),
                                store(text)});
    behind_last_ = position_;
    return true;
  }

  bool add_number() {
    const char* start = start_of_value();
    return add(Json::Kind::number, {start, std::strspn(start, "0123456789+-.eE")});
  }

  bool open(Json::Kind kind) {
    if (open_.size() == deepest_json) {
      document_.source_.fail_at(start_of_value() - text_.data(),
                                "the JSON nests more than {} levels deep",
                                with_commas(deepest_json));
    }
    open_.push_back(size32(document_.nodes_));
    return add(kind, "");
  }

  bool close() {
    document_.nodes_[open_.back()].end = size32(document_.nodes_);
    open_.pop_back();
    behind_last_ = position_;
    return true;
  }

  Document& document_;
  std::string_view text_;
  const char* position_;
  const char* behind_last_ = position_;
  IndexRange key_;
  std::vector<std::uint32_t> open_;
};

Document::Document(Source text) : source_(in_utf8(std::move(text))) { Builder(*this).parse(); }

Json::Kind Json::kind() const { return document_->nodes_[node_].kind; }
const Source& Json::source() const { return document_->source_; }
std::uint32_t Json::offset() const { return document_->nodes_[node_].offset; }
std::string_view Json::key() const { return document_->text_at(document_->nodes_[node_].key); }

std::string_view Json::text_as(Kind wanted) const {
  if (kind() != wanted) {
    fail("expected {}, found {}", json_kind_names[static_cast<int>(wanted)],
         json_kind_names[static_cast<int>(kind())]);
  }
  return document_->text_at(document_->nodes_[node_].text);
}

bool Json::boolean() const { return text_as(Kind::boolean) == "true"; }
std::string_view Json::number() const { return text_as(Kind::number); }
std::string_view Json::string() const { return text_as(Kind::string); }

std::vector<Json> Json::items() const {
  text_as(Kind::list);
  const auto& nodes = document_->nodes_;
  std::vector<Json> all;
  for (std::uint32_t part = node_ + 1; part < nodes[node_].end; part = nodes[part].end)
    all.emplace_back(*document_, part);
  return all;
}

std::optional<Json> Json::find(std::string_view key) const {
  text_as(Kind::object);
  const auto& nodes = document_->nodes_;
  std::optional<Json> found;
  for (std::uint32_t part = node_ + 1; part < nodes[node_].end; part = nodes[part].end) {
    if (document_->text_at(nodes[part].key) != key) continue;
    if (found) Json(*document_, part).fail("{} is given twice", quote(key));
    found.emplace(*document_, part);
  }
  return found;
}

Json Json::operator[](std::string_view key) const {
  if (const std::optional<Json> member = find(key)) return *member;
  fail("this object lacks its {}", quote(key));
}

std::vector<Json> Json::items_of(std::string_view key) const {
  const std::optional<Json> member = find(key);
  return member ? member->items() : std::vector<Json>();
}

bool Json::flag(std::string_view key) const {
  const std::optional<Json> member = find(key);
  return member && member->boolean();
}

std::string_view Json::op() const {
  const std::optional<Json> member = kind() == Kind::object ? find("op") : std::nullopt;
  return member ? member->string() : "";
}

std::optional<Json> Json::unknown_member(std::initializer_list<std::string_view> keys) const {
  text_as(Kind::object);
  const auto& nodes = document_->nodes_;
  for (std::uint32_t part = node_ + 1; part < nodes[node_].end; part = nodes[part].end) {
    const Json member(*document_, part);
    if (std::ranges::find(keys, member.key()) == keys.end() && member.key() != "comment" &&
        !member.key().starts_with("x-"))
      return member;
  }
  return std::nullopt;
}

}  // namespace ssggen::jani

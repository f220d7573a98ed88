// JSON in which each value knows its place in the file. Numbers keep their digits.
#pragma once

#include <vector>

#include "core/graph.hpp"
#include "formats/refusal.hpp"
#include "support/files/source.hpp"

namespace ssggen::jani {

class Document;

/// A value of a document. Each accessor throws InputError if it is of another kind.
class Json {
 public:
  enum class Kind : std::uint8_t { null, boolean, number, string, list, object };

  Json(const Document& document, std::uint32_t node) : document_(&document), node_(node) {}

  Kind kind() const;
  const Source& source() const;
  std::uint32_t offset() const;
  std::string place() const { return source().place(offset()); }
  template <class... Args>
  [[noreturn]] void fail(fmt::format_string<Args...> format, Args&&... args) const {
    source().fail_at(offset(), format, std::forward<Args>(args)...);
  }
  /// `things` is in the plural.
  [[noreturn]] void refuse(std::string_view things, Cause cause = Cause::other_kind) const {
    refuse_kind(place(), things, cause);
  }

  bool boolean() const;
  /// As the file has it.
  std::string_view number() const;
  std::string_view string() const;
  std::vector<Json> items() const;

  std::optional<Json> find(std::string_view key) const;
  Json operator[](std::string_view key) const;
  /// None if the member is absent.
  std::vector<Json> items_of(std::string_view key) const;
  /// False if the member is absent.
  bool flag(std::string_view key) const;
  /// The member "op" of an object; else empty.
  std::string_view op() const;
  /// The first member that has none of these keys, and is no comment or extension.
  std::optional<Json> unknown_member(std::initializer_list<std::string_view> keys) const;
  /// Of a member.
  std::string_view key() const;

 private:
  std::string_view text_as(Kind wanted) const;

  const Document* document_;
  std::uint32_t node_;
};

class Document {
 public:
  /// Lists and objects nest no deeper. A long conjunction is as deep as it is long.
  static constexpr std::size_t deepest_json = 100'000;

  /// Throws InputError.
  explicit Document(Source text);
  Document(const Document&) = delete;
  Document& operator=(const Document&) = delete;

  Json root() const { return {*this, 0}; }
  const Source& source() const { return source_; }
  std::size_t size() const { return nodes_.size(); }

 private:
  friend class Json;
  class Builder;

  /// The parts of a list or object follow it.
  struct Node {
    Json::Kind kind;
    std::uint32_t offset;
    /// The node behind all its parts.
    std::uint32_t end;
    /// Into the texts.
    IndexRange key;
    IndexRange text;
  };

  std::string_view text_at(IndexRange range) const {
    return {texts_.data() + range.first, range.size()};
  }

  Source source_;
  std::vector<Node> nodes_;
  std::string texts_;
};

}  // namespace ssggen::jani

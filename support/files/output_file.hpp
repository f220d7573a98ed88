#pragma once

#include <charconv>
#include <csignal>
#include <cstdint>
#include <cstring>
#include <filesystem>
#include <memory>
#include <string_view>
#include <vector>

#include "support/files/packer.hpp"

namespace ssggen {

/// A file that gets its name only at commit(), so that nobody ever sees part of it. `-` is
/// standard output, and devices and pipes are written directly. A name that ends in `.gz` or `.xz`
/// is compressed.
class OutputFile {
 public:
  explicit OutputFile(const std::filesystem::path& path);
  OutputFile(const OutputFile&) = delete;
  OutputFile& operator=(const OutputFile&) = delete;
  ~OutputFile();

  OutputFile& operator<<(std::string_view text) {
    if (text.size() > buffer_.size() - used_) return spill(text);
    std::memcpy(buffer_.data() + used_, text.data(), text.size());
    used_ += text.size();
    return *this;
  }

  OutputFile& operator<<(std::uint32_t number) {
    constexpr std::size_t most_digits = 10;
    if (buffer_.size() - used_ < most_digits) spill("");
    char* const start = buffer_.data() + used_;
    used_ +=
        static_cast<std::size_t>(std::to_chars(start, start + most_digits, number).ptr - start);
    return *this;
  }

  /// Does all that can fail for lack of space. Files that belong together finish first, then
  /// commit.
  void finish();
  void commit();

  /// True for standard output, a device or a pipe.
  bool is_stream() const { return temporary_path_.empty(); }

 private:
  OutputFile& spill(std::string_view text);
  void write_raw(std::string_view bytes);
  void open_temporary();
  void discard();
  [[noreturn]] void fail_to_write() const;

  std::filesystem::path path_;
  std::filesystem::path final_path_;
  std::filesystem::path temporary_path_;
  int descriptor_ = -1;
  bool has_temporary_name_ = false;
  bool finished_ = false;
  std::vector<char> buffer_;
  std::size_t used_ = 0;
  std::unique_ptr<Packer> packer_;
};

void write_file(const std::filesystem::path& path, std::string_view text);
void make_folder(const std::filesystem::path& path);

/// While one exists, abandon_output waits: files that belong together get their names together.
class UninterruptedSection {
 public:
  UninterruptedSection();
  UninterruptedSection(const UninterruptedSection&) = delete;
  UninterruptedSection& operator=(const UninterruptedSection&) = delete;
  ~UninterruptedSection();

 private:
  sigset_t previous_mask_{};
};

/// Deletes the temporary files of unfinished output, for a signal handler that ends the program.
void abandon_output() noexcept;

}  // namespace ssggen

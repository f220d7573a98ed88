#include "support/files/output_file.hpp"

#include <fcntl.h>
#include <sched.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <cerrno>
#include <random>

#include "support/fail.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

namespace fs = std::filesystem;

// Lock-free, because a signal handler reads them.
std::array<std::atomic<const char*>, 1024> temporary_files;
std::atomic<int> open_sections = 0;
std::atomic<bool> is_abandoned = false;

void replace_listed(const char* from, const char* to) {
  for (auto& slot : temporary_files) {
    const char* expected = from;
    if (slot.compare_exchange_strong(expected, to)) return;
  }
}

std::string descriptor_path(int descriptor) { return fmt::format("/proc/self/fd/{}", descriptor); }

}  // namespace

OutputFile::OutputFile(const fs::path& path) : path_(path), buffer_(1 << 16) {
  if (const auto compression = compression_of_name(path.string());
      compression != Compression::plain) {
    packer_ = std::make_unique<Packer>(compression, Container::stream,
                                       [this](std::string_view bytes) { write_raw(bytes); });
  }
  struct stat existing {};
  const bool exists = stat(path.c_str(), &existing) == 0;
  if (path == "-" || path == "/dev/stdout") {
    descriptor_ = fcntl(STDOUT_FILENO, F_DUPFD_CLOEXEC, 0);
  } else if (exists && !S_ISREG(existing.st_mode)) {
    descriptor_ = open(path.c_str(), O_WRONLY | O_CLOEXEC);
  } else if (!exists || access(path.c_str(), W_OK) == 0) {
    final_path_ = exists ? fs::canonical(path) : fs::absolute(path);
    open_temporary();
    if (exists && descriptor_ >= 0) fchmod(descriptor_, existing.st_mode & 0777);
  }
  if (descriptor_ < 0) {
    const int cause = errno;
    discard();
    errno = cause;
    fail_to_write();
  }
}

OutputFile::~OutputFile() { discard(); }

void OutputFile::open_temporary() {
  const fs::path folder = final_path_.parent_path();
  std::random_device entropy;
  temporary_path_ = folder / fmt::format(".ssggen-{:08x}{:08x}.tmp", entropy(), entropy());
  replace_listed(nullptr, temporary_path_.c_str());
#ifdef O_TMPFILE
  // A file without a name vanishes even if the process is killed outright.
  descriptor_ = open(folder.c_str(), O_TMPFILE | O_WRONLY | O_CLOEXEC, 0666);
  if (descriptor_ >= 0 && access(descriptor_path(descriptor_).c_str(), F_OK) == 0) return;
  if (descriptor_ >= 0) close(descriptor_);
#endif
  descriptor_ = open(temporary_path_.c_str(), O_CREAT | O_EXCL | O_WRONLY | O_CLOEXEC, 0666);
  has_temporary_name_ = descriptor_ >= 0;
}

void OutputFile::discard() {
  if (descriptor_ >= 0) close(descriptor_);
  if (has_temporary_name_) unlink(temporary_path_.c_str());
  if (!is_stream()) replace_listed(temporary_path_.c_str(), nullptr);
}

OutputFile& OutputFile::spill(std::string_view text) {
  for (const std::string_view bytes : {std::string_view(buffer_.data(), used_), text}) {
    if (bytes.empty()) continue;
    packer_ ? packer_->write(bytes) : write_raw(bytes);
  }
  used_ = 0;
  return *this;
}

void OutputFile::write_raw(std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t written = write(descriptor_, bytes.data(), bytes.size());
    if (written < 0 && errno != EINTR) fail_to_write();
    if (written > 0) bytes.remove_prefix(written);
  }
}

void OutputFile::finish() {
  if (finished_) return;
  finished_ = true;
  spill("");
  if (packer_) packer_->finish();
  if (!is_stream() && !has_temporary_name_) {
    has_temporary_name_ = linkat(AT_FDCWD, descriptor_path(descriptor_).c_str(), AT_FDCWD,
                                 temporary_path_.c_str(), AT_SYMLINK_FOLLOW) == 0;
    if (!has_temporary_name_) fail_to_write();
  }
  const int closed = close(descriptor_);
  descriptor_ = -1;
  if (closed != 0) fail_to_write();
}

void OutputFile::commit() {
  finish();
  if (has_temporary_name_ && rename(temporary_path_.c_str(), final_path_.c_str()) != 0) {
    fail_to_write();
  }
  has_temporary_name_ = false;
}

void OutputFile::fail_to_write() const {
  const std::string cause =
      errno == ENOENT ? "its folder does not exist" : std::generic_category().message(errno);
  fail<OutputError>("{}: cannot write: {}", path_ == "-" ? "<stdout>" : printable(path_.string()),
                    cause);
}

void write_file(const fs::path& path, std::string_view text) {
  OutputFile file(path);
  file << text;
  file.commit();
}

void make_folder(const fs::path& path) {
  std::error_code error;
  if (!path.empty()) fs::create_directories(path, error);
  if (error) {
    fail<OutputError>("{}: cannot make the folder: {}", printable(path.string()), error.message());
  }
}

UninterruptedSection::UninterruptedSection() {
  sigset_t all;
  sigfillset(&all);
  pthread_sigmask(SIG_BLOCK, &all, &previous_mask_);
  ++open_sections;
  if (!is_abandoned) return;
  --open_sections;
  for (;;) pause();
}

UninterruptedSection::~UninterruptedSection() {
  --open_sections;
  pthread_sigmask(SIG_SETMASK, &previous_mask_, nullptr);
}

void abandon_output() noexcept {
  is_abandoned = true;
  while (open_sections > 0) sched_yield();
  for (const auto& slot : temporary_files) {
    if (const char* path = slot.load()) unlink(path);
  }
}

}  // namespace ssggen

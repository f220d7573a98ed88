// Large games are walked at random, and spend a third of their time on address translation unless
// their arrays lie in huge pages. Many systems give those only on request. This replaces the
// allocator, so it belongs to programs, never to the libraries.
#include <sys/mman.h>

#include <cstdint>
#include <cstdlib>
#include <new>

namespace {

constexpr std::size_t least_huge_size = 4 << 20;
constexpr std::uintptr_t page_size = 1 << 16;

}  // namespace

void* operator new(std::size_t size) {
  void* const memory = std::malloc(size == 0 ? 1 : size);
  if (memory == nullptr) throw std::bad_alloc();
  if (size >= least_huge_size) {
    const std::size_t to_boundary = -reinterpret_cast<std::uintptr_t>(memory) % page_size;
    madvise(static_cast<char*>(memory) + to_boundary, size - page_size, MADV_HUGEPAGE);
  }
  return memory;
}

void* operator new(std::size_t size, const std::nothrow_t&) noexcept {
  return std::malloc(size == 0 ? 1 : size);
}
void operator delete(void* memory) noexcept { std::free(memory); }
void operator delete(void* memory, std::size_t) noexcept { std::free(memory); }

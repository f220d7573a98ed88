// Without huge pages, large games spend a third of their time on address translation, and small
// ones as much on page faults. Many systems give those pages only on request. This replaces the
// allocator, so it belongs to programs, never to the libraries.
#include <malloc.h>
#include <sys/mman.h>

#include <cstdint>
#include <cstdlib>
#include <new>

namespace {

constexpr std::size_t least_huge_size = 1 << 20;
constexpr std::uintptr_t huge_page_size = 2 << 20;

/// For all pages that the memory touches. Parts of them may be unmapped, which does no harm.
void ask_for_huge_pages(void* memory, std::size_t size) {
  const std::size_t from_boundary = reinterpret_cast<std::uintptr_t>(memory) % huge_page_size;
  const std::size_t pages = (from_boundary + size - 1) / huge_page_size + 1;
  madvise(static_cast<char*>(memory) - from_boundary, pages * huge_page_size, MADV_HUGEPAGE);
}

#ifdef __GLIBC__
/// Grows the heap by one untouched block, whose pages the small arrays then come from.
[[gnu::constructor]] void start_heap_in_huge_pages() {
  // The largest values to which glibc would raise the two thresholds by itself.
  constexpr int largest_heap_block = 32 << 20;
  mallopt(M_MMAP_THRESHOLD, largest_heap_block);
  mallopt(M_TRIM_THRESHOLD, 2 * largest_heap_block);
  // A huge page must lie within the heap when it is first touched.
  mallopt(M_TOP_PAD, huge_page_size);
  constexpr std::size_t size = largest_heap_block - least_huge_size;
  void* const memory = std::malloc(size);
  if (memory != nullptr) ask_for_huge_pages(memory, size);
  std::free(memory);
}
#endif

}  // namespace

void* operator new(std::size_t size) {
  void* const memory = std::malloc(size == 0 ? 1 : size);
  if (memory == nullptr) throw std::bad_alloc();
  if (size >= least_huge_size) ask_for_huge_pages(memory, size);
  return memory;
}

void* operator new(std::size_t size, const std::nothrow_t&) noexcept {
  return std::malloc(size == 0 ? 1 : size);
}
void operator delete(void* memory) noexcept { std::free(memory); }
void operator delete(void* memory, std::size_t) noexcept { std::free(memory); }

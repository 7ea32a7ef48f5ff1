#include "tests/unit/support/scarcity.h"

#include "base/arena.h"

#include <sys/mman.h>

void *real_alloc(Arena *arena, size_t count, size_t size) __asm__("__real_arena_alloc_slowly");
void *test_alloc(Arena *arena, size_t count, size_t size) __asm__("__wrap_arena_alloc_slowly");
void *real_pool(size_t alignment, size_t size) __asm__("__real_aligned_alloc");
void *test_pool_alloc(size_t alignment, size_t size) __asm__("__wrap_aligned_alloc");
void *real_mmap(void *at, size_t size, int access, int flags, int file, off_t offset) __asm__("__real_mmap");
void *test_mmap(void *at, size_t size, int access, int flags, int file, off_t offset) __asm__("__wrap_mmap");
int real_munmap(void *at, size_t size) __asm__("__real_munmap");
int test_munmap(void *at, size_t size) __asm__("__wrap_munmap");

atomic_long allocations_left = -1;
atomic_size_t mapped_bytes;

void *test_alloc(Arena *arena, size_t count, size_t size)
{
    return real_alloc(arena, allocations_left-- == 0 ? SIZE_MAX : count, size ? size : 1);
}

void *test_pool_alloc(size_t alignment, size_t size)
{
    return allocations_left-- == 0 ? NULL : real_pool(alignment, size);
}

void *test_mmap(void *at, size_t size, int access, int flags, int file, off_t offset)
{
    if (allocations_left-- == 0)
        return MAP_FAILED;
    mapped_bytes += size;
    return real_mmap(at, size, access, flags, file, offset);
}

int test_munmap(void *at, size_t size)
{
    mapped_bytes -= size;
    return real_munmap(at, size);
}

#include "base/list.h"

enum { FIRST_CAPACITY = 8 };

void *list_grow(Arena *arena, const void *items, uint32_t count, uint32_t *capacity, size_t more, size_t size)
{
    if (more > INT32_MAX || count + more > INT32_MAX)
        guard_fail(arena->guard, FAULT_LIMIT, "a list has more than %d items", INT32_MAX);
    size_t wanted = count + (more > count ? more : count);
    wanted = wanted < FIRST_CAPACITY && more <= 1 ? FIRST_CAPACITY : wanted;
    void *grown = arena_alloc(arena, wanted, size);
    if (count)
        memcpy(grown, items, count * size);
    *capacity = (uint32_t)wanted;
    return grown;
}

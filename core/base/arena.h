/* Memory that is taken piece by piece and given back at once. Running out is a FAULT_MEMORY, never NULL. */
#ifndef JAMB_BASE_ARENA_H
#define JAMB_BASE_ARENA_H

#include "base/pages.h"

#include <stdarg.h>
#include <stddef.h>
#include <string.h>

/* Set `guard` and `budget`; the rest starts as zero. One thread at a time may use it. */
typedef struct {
    char *cursor, *end;
    ArenaChunk *chunks, *spares;
    Guard *guard;
    Budget *budget;
} Arena;

typedef struct {
    char *cursor, *end;
    ArenaChunk *chunk;
} ArenaMark;

#if defined(__SANITIZE_ADDRESS__)
#define ARENA_CHECKED 1
#elif defined(__has_feature)
#define ARENA_CHECKED __has_feature(address_sanitizer)
#else
#define ARENA_CHECKED 0
#endif

enum { ARENA_ALIGNMENT = 16 };

void *arena_alloc_slowly(Arena *arena, size_t count, size_t size);

/* The memory is not cleared. */
static inline __attribute__((returns_nonnull)) void *arena_alloc(Arena *arena, size_t count, size_t size)
{
    size_t bytes;
    if (ARENA_CHECKED || __builtin_mul_overflow(count, size, &bytes) ||
        bytes >= (uintptr_t)arena->end - (uintptr_t)arena->cursor)
        return arena_alloc_slowly(arena, count, size);
    void *memory = arena->cursor;
    arena->cursor += (bytes + ARENA_ALIGNMENT - 1) & -(size_t)ARENA_ALIGNMENT;
    return memory;
}

static inline void *arena_zeroed(Arena *arena, size_t count, size_t size)
{
    return memset(arena_alloc(arena, count, size), 0, count * size);
}

static inline void *arena_copy(Arena *arena, const void *items, size_t count, size_t size)
{
    void *copy = arena_alloc(arena, count, size);
    return count ? memcpy(copy, items, count * size) : copy;
}

#define NEW(arena, type, count) ((type *)arena_alloc(arena, count, sizeof(type)))
#define NEW_ZEROED(arena, type, count) ((type *)arena_zeroed(arena, count, sizeof(type)))
#define COPY(arena, items, count) arena_copy(arena, items, count, sizeof *(items))
#define COUNT_OF(array) (sizeof(array) / sizeof *(array))

char *arena_format(Arena *arena, const char *format, ...) __attribute__((format(printf, 2, 3)));
char *arena_vformat(Arena *arena, const char *format, va_list arguments)
    __attribute__((format(printf, 2, 0)));

/* "first, second"; with no `list` yet, just the item. */
const char *arena_join(Arena *arena, const char *list, const char *item);

/* Lets a new arena start in the caller's aligned buffer, so that a small task asks the system for nothing. */
static inline void arena_lend(Arena *arena, void *buffer, size_t size)
{
    if (!ARENA_CHECKED) {
        arena->cursor = buffer;
        arena->end = arena->cursor + size;
    }
}

static inline ArenaMark arena_mark(const Arena *arena)
{
    return (ArenaMark){arena->cursor, arena->end, arena->chunks};
}

/* Forgets what was taken since the mark, and keeps the memory for reuse. */
void arena_rewind(Arena *arena, ArenaMark mark);

/* Gives all memory back to the system. The arena can be used again. */
void arena_release(Arena *arena);

#endif

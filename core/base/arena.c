#include "base/arena.h"

#include <stdio.h>
#include <sys/mman.h>

#if ARENA_CHECKED
#include <sanitizer/asan_interface.h>
enum { RED_ZONE = 32 };
#else
#define ASAN_POISON_MEMORY_REGION(start, size) ((void)(start), (void)(size))
#define ASAN_UNPOISON_MEMORY_REGION(start, size) ((void)(start), (void)(size))
enum { RED_ZONE = 0 };
#endif

enum { PAGE = 4096, SMALLEST_CHUNK = 64 << 10, LARGEST_CHUNK = 4 << 20 };

struct ArenaChunk {
    ArenaChunk *next;
    size_t size; /* With this header. */
};

static char *chunk_end(ArenaChunk *chunk)
{
    return (char *)chunk + chunk->size;
}

static ArenaChunk *take_spare(Arena *arena, size_t size)
{
    for (ArenaChunk **link = &arena->spares; *link; link = &(*link)->next) {
        ArenaChunk *chunk = *link;
        if (chunk->size >= size) {
            *link = chunk->next;
            return chunk;
        }
    }
    return NULL;
}

static void unmap_chunks(Arena *arena, ArenaChunk **list)
{
    while (*list) {
        ArenaChunk *chunk = *list;
        *list = chunk->next;
        atomic_fetch_sub(&arena->budget->used, chunk->size);
        ASAN_UNPOISON_MEMORY_REGION(chunk, chunk->size);
        munmap(chunk, chunk->size);
    }
}

static ArenaChunk *map_chunk(Arena *arena, size_t least)
{
    /* The spares have all proved too small. */
    unmap_chunks(arena, &arena->spares);
    size_t size = arena->chunks ? 2 * arena->chunks->size : SMALLEST_CHUNK;
    size = size > LARGEST_CHUNK ? LARGEST_CHUNK : size;
    size = size < least ? (least + PAGE - 1) & -(size_t)PAGE : size;

    Budget *budget = arena->budget;
    size_t used = atomic_fetch_add(&budget->used, size) + size;
    bool allowed = !budget->limit || used <= budget->limit;
    ArenaChunk *chunk =
        allowed ? mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_POPULATE, -1, 0)
                : MAP_FAILED;
    if (chunk == MAP_FAILED) {
        atomic_fetch_sub(&budget->used, size);
        if (allowed)
            guard_fail(arena->guard, FAULT_MEMORY, "the system has no more memory for this model");
        guard_fail(arena->guard, FAULT_MEMORY, "the model needs more than the memory limit of %zu bytes",
                   budget->limit);
    }
    chunk->size = size;
    ASAN_POISON_MEMORY_REGION(chunk + 1, size - sizeof *chunk);
    return chunk;
}

void *arena_alloc_slowly(Arena *arena, size_t count, size_t size)
{
    size_t bytes;
    if (__builtin_mul_overflow(count, size, &bytes) || bytes > SIZE_MAX / 4)
        guard_fail(arena->guard, FAULT_MEMORY, "the model needs more memory than can be addressed");
    size_t step = (bytes + RED_ZONE + ARENA_ALIGNMENT - 1) & -(size_t)ARENA_ALIGNMENT;
    if (!arena->cursor || step > (size_t)(arena->end - arena->cursor)) {
        ArenaChunk *chunk = take_spare(arena, step + sizeof *chunk);
        if (!chunk)
            chunk = map_chunk(arena, step + sizeof *chunk);
        chunk->next = arena->chunks;
        arena->chunks = chunk;
        arena->cursor = (char *)(chunk + 1);
        arena->end = chunk_end(chunk);
    }
    void *memory = arena->cursor;
    arena->cursor += step;
    ASAN_UNPOISON_MEMORY_REGION(memory, bytes);
    return memory;
}

char *arena_vformat(Arena *arena, const char *format, va_list arguments)
{
    va_list again;
    va_copy(again, arguments);
    size_t size = (size_t)vsnprintf(NULL, 0, format, again) + 1;
    va_end(again);
    char *text = NEW(arena, char, size);
    vsnprintf(text, size, format, arguments);
    return text;
}

char *arena_format(Arena *arena, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    char *text = arena_vformat(arena, format, arguments);
    va_end(arguments);
    return text;
}

void arena_rewind(Arena *arena, ArenaMark mark)
{
    char *used_to = arena->chunks == mark.chunk ? arena->cursor : NULL;
    while (arena->chunks != mark.chunk) {
        ArenaChunk *chunk = arena->chunks;
        arena->chunks = chunk->next;
        chunk->next = arena->spares;
        arena->spares = chunk;
        ASAN_POISON_MEMORY_REGION(chunk + 1, chunk->size - sizeof *chunk);
    }
    arena->cursor = mark.cursor;
    arena->end = mark.chunk ? chunk_end(mark.chunk) : NULL;
    if (mark.chunk)
        ASAN_POISON_MEMORY_REGION(mark.cursor, (used_to ? used_to : arena->end) - mark.cursor);
}

void arena_release(Arena *arena)
{
    unmap_chunks(arena, &arena->chunks);
    unmap_chunks(arena, &arena->spares);
    arena->cursor = arena->end = NULL;
}

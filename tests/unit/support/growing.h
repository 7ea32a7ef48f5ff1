/* A text that grows. It needs no test framework. */
#ifndef JAMB_TESTS_GROWING_H
#define JAMB_TESTS_GROWING_H

#include "base/list.h"

/* Starts as {0}. A zero byte always follows what has been added. */
typedef LIST(char) Growing;

static inline void growing_add(Arena *arena, Growing *text, const void *bytes, size_t size)
{
    RESERVE(arena, *text, size + 1);
    *(char *)mempcpy(text->items + text->count, bytes, size) = '\0';
    text->count += size;
}

#endif

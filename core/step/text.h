/* Texts as UTF-8: from the standard's escapes, and from the raw UTF-8 or Latin-1 that exporters write. */
#ifndef JAMB_STEP_TEXT_H
#define JAMB_STEP_TEXT_H

#include "base/arena.h"

/* From an opening quote: the text as valid UTF-8. */
char *step_read_text(Arena *arena, const char *at);

/* A copy of a text without escapes, such as a file's name: itself if it is UTF-8, else read as Latin-1. */
char *text_as_utf8(Arena *arena, const char *text);

/* Returns the place after the character. What is no character becomes U+FFFD. */
char *put_utf8(char *out, uint32_t code);

/* The character of a UTF-16 surrogate pair, or 0 if the two are none. */
static inline uint32_t join_surrogates(uint32_t high, uint32_t low)
{
    return high >> 10 == 0x36 && low >> 10 == 0x37 ? 0x10000 + ((high & 0x3FF) << 10 | (low & 0x3FF)) : 0;
}

#endif

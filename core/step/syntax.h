/* The tokens of ISO 10303-21.
 *
 * Functions without an `end`, or with NULL for it, are for text that the index has passed: its brackets,
 * quotes and comments close, and STEP_SLACK more bytes can be read after it. */
#ifndef JAMB_STEP_SYNTAX_H
#define JAMB_STEP_SYNTAX_H

#include "base/text.h"

#include <stdint.h>
#include <string.h>

enum { STEP_SLACK = 16 };

static inline bool is_name_character(char c)
{
    return is_letter(c) || is_digit(c) || c == '_';
}

/* Whether the text starts with `word`, in any letter case. */
bool step_starts_with(const char *at, const char *end, const char *word);

/* Past blanks and comments; `end` if a comment does not close. */
const char *step_skip_blanks_to(const char *at, const char *end);

static inline const char *step_skip_blanks(const char *at)
{
    return is_blank(*at) || *at == '/' ? step_skip_blanks_to(at, NULL) : at;
}

/* From a text's opening quote to its closing one; `end` if it has none. */
const char *step_closing_quote_to(const char *at, const char *end);
const char *step_closing_quote(const char *at);

/* From '#' past the digits. NULL if there are none, or more than 64 bits hold. */
const char *step_read_id_to(const char *at, const char *end, uint64_t *id);

/* Past one value of any kind; NULL if none starts here. */
const char *step_skip_value(const char *at);

/* From IFCLABEL('a') to 'a'. Any other value stays. */
const char *step_unwrap(const char *at);

static inline uint64_t load_64(const char *at)
{
    uint64_t bytes;
    memcpy(&bytes, at, sizeof bytes);
    return __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__ ? bytes : __builtin_bswap64(bytes);
}

/* How many digits, up to 8, start these bytes. */
static inline unsigned count_digits(uint64_t bytes)
{
    uint64_t values = bytes ^ 0x3030303030303030;
    uint64_t others = (values | (values + 0x0606060606060606)) & 0xF0F0F0F0F0F0F0F0;
    return others ? (unsigned)__builtin_ctzll(others) / 8 : 8;
}

/* The value of the first `count` of these bytes, which are 1 to 8 digits. */
static inline uint32_t digits_value(uint64_t bytes, unsigned count)
{
    uint64_t value = bytes << (64 - 8 * count) & 0x0F0F0F0F0F0F0F0F;
    value = (value * 10 + (value >> 8)) & 0x00FF00FF00FF00FF;
    value = (value * 100 + (value >> 16)) & 0x0000FFFF0000FFFF;
    return (uint32_t)(value * 10000 + (value >> 32));
}

static inline const char *step_read_id(const char *at, uint64_t *id)
{
    uint64_t bytes = load_64(at + 1);
    unsigned count = count_digits(bytes);
    if (count == 0 || count == 8)
        return step_read_id_to(at, NULL, id);
    *id = digits_value(bytes, count);
    return at + 1 + count;
}

/* Past a number, read to the nearest double in any locale. NULL if there is none, or it is not finite. */
const char *step_read_number(const char *at, double *number);

#endif

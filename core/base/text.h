/* Letters and formatting, the same whatever locale the calling program has set. */
#ifndef JAMB_BASE_TEXT_H
#define JAMB_BASE_TEXT_H

#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>

static inline bool is_blank(char c)
{
    return (unsigned char)c <= ' ';
}

static inline bool is_digit(char c)
{
    return (unsigned char)(c - '0') < 10;
}

static inline bool is_letter(char c)
{
    return (unsigned char)((c | 0x20) - 'a') < 26;
}

static inline char to_upper(char c)
{
    return (char)(is_letter(c) ? c & ~0x20 : c);
}

static inline char to_lower(char c)
{
    return (char)(is_letter(c) ? c | 0x20 : c);
}

/* As vsnprintf in the C locale. */
size_t format_into(char *buffer, size_t size, const char *format, va_list arguments)
    __attribute__((format(printf, 3, 0)));

#endif

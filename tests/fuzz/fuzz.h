/* What the fuzz targets share. */
#ifndef JAMB_TESTS_FUZZ_H
#define JAMB_TESTS_FUZZ_H

#include <assert.h>
#include <locale.h>
#include <stdbool.h>
#include <stdint.h>
#include <wchar.h>

enum { FUZZ_MEMORY_LIMIT = 512 << 20, FUZZ_MAX_UNPACKED = 1 << 20 };

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);

/* As the C library judges it. */
static inline bool is_utf8(const char *text)
{
    static bool has_locale;
    has_locale = has_locale || setlocale(LC_CTYPE, "C.UTF-8");
    assert(has_locale);
    return mbsrtowcs(NULL, &text, 0, &(mbstate_t){0}) != (size_t)-1;
}

#endif

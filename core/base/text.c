#include "base/text.h"

#include <locale.h>
#include <stdio.h>

size_t format_into(char *buffer, size_t size, const char *format, va_list arguments)
{
    /* The C library keeps this one locale ready: nothing is allocated. */
    locale_t plain = newlocale(LC_ALL_MASK, "C", NULL), callers = uselocale(plain);
    int length = vsnprintf(buffer, size, format, arguments);
    uselocale(callers);
    freelocale(plain);
    return (size_t)length;
}

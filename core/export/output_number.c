/* Numbers as text, eight digits at a time: printf would take most of an export's time, and follow the locale.
 */
#include "export/output.h"

#include <endian.h>
#include <math.h>

enum { GROUP_DIGITS = 8, GROUP = 100000000 };

static const int64_t powers_of_ten[] = {1e0, 1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7, 1e8,
                                        1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16};

/* The digits of a value below GROUP, one in each byte from the lowest up. Each step halves all lanes at
 * once, dividing by 100 and then by 10 with a product and a shift. */
static inline uint64_t spread_digits(uint64_t value)
{
    uint64_t fours = value / 10000 | value % 10000 << 32;
    uint64_t hundreds = fours * 10486 >> 20 & 0x0000007F0000007F;
    uint64_t twos = hundreds | (fours - 100 * hundreds) << 16;
    uint64_t tens = twos * 103 >> 10 & 0x000F000F000F000F;
    return tens | (twos - 10 * tens) << 8;
}

static inline void write_digits(Output *out, uint64_t digits, int count)
{
    uint64_t text = htole64(digits | 0x3030303030303030);
    char *at = output_room(out, sizeof text);
    memcpy(at, &text, sizeof text);
    out->cursor = at + count;
}

void output_integer(Output *out, uint64_t value)
{
    uint64_t digits = spread_digits(value % GROUP);
    int leading_zeros = 0;
    if (value >= GROUP)
        output_integer(out, value / GROUP);
    else
        leading_zeros = __builtin_ctzll(digits | (uint64_t)1 << 56) / 8;
    write_digits(out, digits >> 8 * leading_zeros, GROUP_DIGITS - leading_zeros);
}

/* `fraction` has two groups of digits, and is not 0. */
static void write_fraction(Output *out, uint64_t fraction)
{
    output_char(out, '.');
    uint64_t digits = spread_digits(fraction / GROUP);
    if (fraction % GROUP) {
        write_digits(out, digits, GROUP_DIGITS);
        digits = spread_digits(fraction % GROUP);
    }
    write_digits(out, digits, GROUP_DIGITS - __builtin_clzll(digits) / 8);
}

static void write_huge(Output *out, double value)
{
    int exponent = (int)log10(fabs(value)) - (MAX_DECIMALS - 2);
    output_number(out, value / pow(10, exponent), 0);
    output_char(out, 'e');
    output_integer(out, exponent);
}

void output_number(Output *out, double value, int decimals)
{
    const double too_many_digits = 1e15;
    double size = fabs(value);
    if (size == 0 || !isfinite(size)) {
        output_char(out, '0');
        return;
    }
    if (size >= too_many_digits) {
        write_huge(out, value);
        return;
    }
    while (size * (double)powers_of_ten[decimals] >= too_many_digits)
        decimals--;
    int64_t whole = (int64_t)size,
            fraction = llrint((size - (double)whole) * (double)powers_of_ten[decimals]);
    if (fraction == powers_of_ten[decimals]) {
        whole++;
        fraction = 0;
    }
    if (value < 0 && (whole || fraction))
        output_char(out, '-');
    output_integer(out, whole);
    if (fraction)
        write_fraction(out, fraction * powers_of_ten[2 * GROUP_DIGITS - decimals]);
}

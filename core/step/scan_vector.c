/* The fast path of the scan. It looks at 64 bytes at a time, as one bit a byte for each character that
 * matters, and leaves any record with something unusual to statement_read. */
#include "step/scan.h"

#include "step/syntax.h"

#ifdef __x86_64__
#include <immintrin.h>

#define INLINE static inline __attribute__((always_inline))
#define AVX2 __attribute__((target("avx2,bmi,bmi2,popcnt")))

enum { BLOCK = 64, READ_AHEAD = 2 * BLOCK };

typedef uint64_t Finder(const char *block, char wanted);

INLINE __m128i load_16(const char *at)
{
    return _mm_loadu_si128((const __m128i *)at);
}

INLINE uint64_t find_sse2(const char *block, char wanted)
{
    uint64_t found = 0;
#pragma GCC unroll 4
    for (int i = 0; i < BLOCK; i += 16)
        found |= (uint64_t)_mm_movemask_epi8(_mm_cmpeq_epi8(load_16(block + i), _mm_set1_epi8(wanted))) << i;
    return found;
}

AVX2 INLINE uint64_t find_avx2(const char *block, char wanted)
{
    __m256i all = _mm256_set1_epi8(wanted);
    uint32_t low = _mm256_movemask_epi8(_mm256_cmpeq_epi8(_mm256_loadu_si256((const __m256i *)block), all));
    uint32_t high =
        _mm256_movemask_epi8(_mm256_cmpeq_epi8(_mm256_loadu_si256((const __m256i *)block + 1), all));
    return low | (uint64_t)high << 32;
}

/* Set from each opening quote up to its closing one. */
INLINE uint64_t between_quotes(uint64_t quotes)
{
#pragma GCC unroll 6
    for (int shift = 1; shift < BLOCK; shift *= 2)
        quotes ^= quotes << shift;
    return quotes;
}

INLINE bool is_name(const char *name, size_t length, const StepName known)
{
    uint64_t same = 0;
#pragma GCC unroll 3
    for (size_t i = 0; i < sizeof(StepName); i += 16) {
        __m128i wanted = load_16(known + i);
        __m128i case_bits = _mm_srli_epi16(wanted & _mm_set1_epi8(0x40), 1);
        same |= (uint64_t)_mm_movemask_epi8(_mm_cmpeq_epi8(load_16(name + i) | case_bits, wanted | case_bits))
                << i;
    }
    return (size_t)__builtin_ctzll(~same) >= length;
}

INLINE unsigned find_name(const NameTable *table, const char *name, size_t length)
{
    if (!names_may_hold(length))
        return 0;
    for (unsigned slot = names_first_slot(name, length);; slot = (slot + 1) % NAME_SLOTS) {
        unsigned place = table->slots[slot];
        if (!place || (table->lengths[place] == length && is_name(name, length, table->names[place])))
            return place;
    }
}

/* "#123 = NAME(", with or without the spaces. The tag is 0 for anything else. */
INLINE Found read_head(const Scan *scan, const char *start, Finder *find)
{
    uint64_t bytes = load_64(start + 1), brackets = find(start, '(');
    unsigned digits = count_digits(bytes);
    const char *equals = start + 1 + digits;
    equals += *equals == ' ';
    if (*start != '#' || !digits || *equals != '=' || !brackets)
        return (Found){0};
    const char *name = equals + 1 + (equals[1] == ' ');
    unsigned tag = find_name(scan->names, name, start + __builtin_ctzll(brackets) - name);
    return (Found){digits_value(bytes, digits), start - scan->text, tag};
}

/* The place after the record's semicolon, or NULL. */
INLINE const char *find_end(const char *start, const char *last_block, Finder *find)
{
    int64_t depth = 0;
    uint64_t in_text = 0, is_first = 1;
    for (const char *block = start; block <= last_block; block += BLOCK, is_first = 0) {
        uint64_t semicolons = find(block, ';'), within = semicolons ^ (semicolons - 1);
        uint64_t quotes = find(block, '\'') & within, equals = find(block, '=');
        uint64_t unusual = 0;
        if (quotes) {
            in_text ^= between_quotes(quotes);
            unusual = quotes & (find(block, '\\') << 1 | (!is_first && block[-1] == '\\'));
        }
        uint64_t outside = within & ~in_text;
        unusual |=
            (semicolons & within & in_text) | (((equals & (equals - is_first)) | find(block, '/')) & outside);
        depth += __builtin_popcountll(find(block, '(') & outside) -
                 __builtin_popcountll(find(block, ')') & outside);
        if (unusual)
            return NULL;
        if (semicolons) {
            const char *semicolon = block + __builtin_ctzll(semicolons);
            return depth == 0 && semicolon[-1] == ')' ? semicolon + 1 : NULL;
        }
        in_text = -(in_text >> (BLOCK - 1));
    }
    return NULL;
}

INLINE void scan_with(Scan *scan, Finder *find)
{
    if (scan->horizon - scan->at <= READ_AHEAD)
        return;
    const Scan fixed = *scan;
    const char *at = fixed.at, *last_block = fixed.horizon - READ_AHEAD;
    Found *out = fixed.found.items + fixed.found.count, *full = fixed.found.items + fixed.found.capacity;
    while (at < fixed.stop && out < full) {
        const char *start = at;
        while (start < last_block && is_blank(*start))
            start++;
        if (start >= last_block)
            break;
        Found found = read_head(&fixed, start, find);
        const char *end = found.tag ? find_end(start, last_block, find) : NULL;
        if (!end)
            break;
        *out++ = found;
        at = end;
    }
    scan->at = at;
    scan->found.count = out - fixed.found.items;
}

AVX2 static void scan_with_avx2(Scan *scan)
{
    scan_with(scan, find_avx2);
}

void scan_plain_records(Scan *scan)
{
    if (scan->scanner == SCANNER_AVX2)
        scan_with_avx2(scan);
    else if (scan->scanner == SCANNER_SSE2)
        scan_with(scan, find_sse2);
}

StepScanner step_best_scanner(void)
{
    return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi2") ? SCANNER_AVX2 : SCANNER_SSE2;
}

#else

void scan_plain_records(Scan *scan)
{
    (void)scan;
}

StepScanner step_best_scanner(void)
{
    return SCANNER_PORTABLE;
}

#endif

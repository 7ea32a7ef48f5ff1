/* Changes single numbers and references, which leaves a file readable and so reaches its geometry.
 * libFuzzer's own mutations mostly end in a malformed record. */
#include "base/arena.h"
#include "base/hash.h"
#include "base/text.h"

#include <stdio.h>
#include <stdlib.h>

size_t LLVMFuzzerMutate(uint8_t *bytes, size_t size, size_t room);
size_t LLVMFuzzerCustomMutator(uint8_t *bytes, size_t size, size_t room, unsigned seed);

enum { LONGEST_TOKEN = 40 };

typedef struct {
    uint8_t *bytes;
    size_t size, room;
    uint64_t state;
} Input;

typedef struct {
    size_t start, length;
} Token;

static size_t pick(Input *input, size_t count)
{
    return hash_mix(++input->state) % count;
}

/* The next reference or number among the attributes, from a random place; length 0 if there is none. */
static Token find_token(Input *input, bool is_reference)
{
    const uint8_t *bytes = input->bytes;
    for (size_t at = 1 + pick(input, input->size); at < input->size; at++) {
        if ((bytes[at - 1] != '(' && bytes[at - 1] != ',') ||
            (is_reference ? bytes[at] != '#' : !is_digit((char)bytes[at]) && bytes[at] != '-'))
            continue;
        size_t length = 1;
        while (at + length < input->size && length + 1 < LONGEST_TOKEN && bytes[at + length] != ',' &&
               bytes[at + length] != ')')
            length++;
        return (Token){at, length};
    }
    return (Token){0, 0};
}

static void mutate_token(Input *input)
{
    static const double factors[] = {0, -1, 0.5, 2, 1e-3, 1e3, 1e-7, 1e7, 1e-300, 1e300};
    static const double steps[] = {1e-9, 1e-6, 5e-5, 1e-4, 2e-4, 1e-2, 0.1, 1};
    bool is_reference = pick(input, 3) == 0, is_borrowed = is_reference || pick(input, 3) == 0;
    Token token = find_token(input, is_reference),
          source = is_borrowed ? find_token(input, is_reference) : token;
    if (!token.length || !source.length)
        return;
    char text[LONGEST_TOKEN] = {0};
    memcpy(text, input->bytes + source.start, source.length);
    if (!is_borrowed) {
        double number = strtod(text, NULL), step = steps[pick(input, COUNT_OF(steps))];
        number = pick(input, 2) ? number * factors[pick(input, COUNT_OF(factors))]
                                : number + (pick(input, 2) ? step : -step);
        snprintf(text, sizeof text, "%.14G", number);
    }
    size_t length = strlen(text), end = token.start + token.length;
    if (input->size - token.length + length > input->room)
        return;
    memmove(input->bytes + token.start + length, input->bytes + end, input->size - end);
    for (size_t i = 0; i < length; i++)
        input->bytes[token.start + i] = (uint8_t)text[i];
    input->size = input->size - token.length + length;
}

size_t LLVMFuzzerCustomMutator(uint8_t *bytes, size_t size, size_t room, unsigned seed)
{
    Input input = {bytes, size, room, (uint64_t)seed << 32};
    if (size == 0 || pick(&input, 5) == 0)
        return LLVMFuzzerMutate(bytes, size, room);
    for (size_t count = 1 + pick(&input, 3); count > 0; count--)
        mutate_token(&input);
    return input.size;
}

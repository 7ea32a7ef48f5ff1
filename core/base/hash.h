/* What hash tables share. */
#ifndef JAMB_BASE_HASH_H
#define JAMB_BASE_HASH_H

#include <stddef.h>
#include <stdint.h>

/* Every bit of the result depends on every bit of the key. */
static inline uint64_t hash_mix(uint64_t key)
{
    key = (key ^ key >> 31) * 0x9E3779B97F4A7C15u;
    key = (key ^ key >> 29) * 0xD6E8FEB86659FD93u;
    return key ^ key >> 32;
}

/* A power of two that `count` entries fill to half at most. */
static inline size_t hash_slots(size_t count)
{
    size_t slots = 16;
    while (slots < 2 * count)
        slots *= 2;
    return slots;
}

#endif

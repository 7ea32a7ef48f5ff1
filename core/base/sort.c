#include "base/sort.h"

enum { SHORT_RUN = 24 };

static void insertion_sort(Keyed *items, size_t count)
{
    for (size_t i = 1; i < count; i++) {
        Keyed item = items[i];
        size_t at = i;
        for (; at > 0 && items[at - 1].key > item.key; at--)
            items[at] = items[at - 1];
        items[at] = item;
    }
}

static void merge_sort(Keyed *items, size_t count, Keyed *spare)
{
    if (count <= SHORT_RUN) {
        insertion_sort(items, count);
        return;
    }
    size_t half = count / 2;
    merge_sort(items, half, spare);
    merge_sort(items + half, count - half, spare);
    if (items[half - 1].key <= items[half].key)
        return;
    memcpy(spare, items, half * sizeof *items);
    const Keyed *left = spare, *right = items + half;
    Keyed *out = items;
    while (left < spare + half && right < items + count) {
        bool take_right = right->key < left->key;
        *out++ = *(take_right ? right : left);
        right += take_right;
        left += !take_right;
    }
    memcpy(out, left, (size_t)(spare + half - left) * sizeof *items);
}

void sort_keyed(Arena *scratch, Keyed *items, size_t count)
{
    if (count <= SHORT_RUN) {
        insertion_sort(items, count);
        return;
    }
    ArenaMark mark = arena_mark(scratch);
    merge_sort(items, count, NEW(scratch, Keyed, count / 2));
    arena_rewind(scratch, mark);
}

void sort_by_key(Arena *scratch, void *items, size_t count, size_t size, uint64_t (*key_of)(const void *item))
{
    ArenaMark mark = arena_mark(scratch);
    const char *given = arena_copy(scratch, items, count, size);
    Keyed *order = NEW(scratch, Keyed, count);
    for (size_t i = 0; i < count; i++)
        order[i] = (Keyed){.key = key_of(given + i * size), .value = i};
    sort_keyed(scratch, order, count);
    for (size_t i = 0; i < count; i++)
        memcpy((char *)items + i * size, given + order[i].value * size, size);
    arena_rewind(scratch, mark);
}

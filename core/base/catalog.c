#include "base/catalog.h"

#include "base/hash.h"

/* The slot that holds this key, or the empty one where it belongs. */
static uint32_t *find_slot(const Catalog *catalog, const CatalogEntry *wanted)
{
    for (size_t at = hash_bytes(wanted->key, wanted->size);; at++) {
        uint32_t *slot = &catalog->slots[at & (catalog->slot_count - 1)];
        if (!*slot)
            return slot;
        const CatalogEntry *entry = &catalog->entries.items[*slot - 1];
        if (entry->size == wanted->size && memcmp(entry->key, wanted->key, entry->size) == 0)
            return slot;
    }
}

static void add_slots(Arena *arena, Catalog *catalog)
{
    catalog->slot_count = hash_slots(catalog->entries.capacity + 1);
    catalog->slots = NEW_ZEROED(arena, uint32_t, catalog->slot_count);
    for (uint32_t i = 0; i < catalog->entries.count; i++)
        *find_slot(catalog, &catalog->entries.items[i]) = i + 1;
}

uint32_t catalog_number(Arena *arena, Catalog *catalog, const void *key, size_t size)
{
    if (catalog->entries.count >= catalog->slot_count / 2)
        add_slots(arena, catalog);
    CatalogEntry entry = {key, size};
    uint32_t *slot = find_slot(catalog, &entry);
    if (!*slot) {
        entry.key = arena_copy(arena, key, size, 1);
        PUSH(arena, catalog->entries, entry);
        *slot = catalog->entries.count;
    }
    return *slot - 1;
}

#include "base/table.h"

#include "base/hash.h"

void table_reserve(Arena *arena, Table *table, size_t count)
{
    Table old = *table;
    size_t capacity = hash_slots(count);
    *table = (Table){NEW(arena, uint64_t, capacity), NEW(arena, uint32_t, capacity), 0, capacity};
    memset(table->values, 0xFF, capacity * sizeof *table->values);
    for (size_t slot = 0; slot < old.capacity; slot++)
        if (old.values[slot] != NO_INDEX)
            *table_entry(arena, table, old.keys[slot]) = old.values[slot];
}

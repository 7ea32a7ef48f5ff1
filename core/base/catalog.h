/* Numbers distinct keys in the order in which they are first seen, whatever their hashes. */
#ifndef JAMB_BASE_CATALOG_H
#define JAMB_BASE_CATALOG_H

#include "base/list.h"

typedef struct {
    const void *key;
    size_t size;
} CatalogEntry;

/* Starts as {0}. Reserving `entries` saves growing it. */
typedef struct {
    LIST(CatalogEntry) entries;
    uint32_t *slots; /* An entry's number plus one, or 0. */
    size_t slot_count;
} Catalog;

/* A new key is copied, and gets the count of the keys before it. */
uint32_t catalog_number(Arena *arena, Catalog *catalog, const void *key, size_t size);

#endif

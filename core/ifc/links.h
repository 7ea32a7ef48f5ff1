/* Turning pairs of records into the sorted links of a relation. */
#ifndef JAMB_IFC_LINKS_H
#define JAMB_IFC_LINKS_H

#include "ifc/ifc.h"

/* The record that a link leads from is in the upper half. */
typedef LIST(uint64_t) PairList;

static inline uint64_t pair_of(RecordRef from, RecordRef to)
{
    return (uint64_t)from << 32 | to;
}

/* In the `keep` arena, without repeats. The pairs are used up. */
IfcLinks links_from_pairs(Worker *worker, PairList pairs);

IfcLinks links_reversed(Worker *worker, IfcLinks links);

/* Leaves each record its first link only, and none that closes a loop, so that walks along them end. */
IfcLinks links_as_forest(Worker *worker, IfcLinks links);

#endif

/* Turning pairs of records into the sorted links of a relation. */
#ifndef JAMB_IFC_LINKS_H
#define JAMB_IFC_LINKS_H

#include "ifc/ifc.h"

/* Each is the key_of_pair of the record that a link leads from, and the one that it leads to. */
typedef LIST(uint64_t) PairList;

/* In the `keep` arena, without repeats. The pairs are used up. */
IfcLinks links_from_pairs(Worker *worker, PairList pairs);

IfcLinks links_reversed(Worker *worker, IfcLinks links);

/* Leaves each record its first link only, and none that closes a loop, so that walks along them end. */
IfcLinks links_as_forest(Worker *worker, IfcLinks links);

#endif

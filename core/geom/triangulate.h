/* Triangles for a sound region, in one sweep with exact predicates. No point is added and no edge lost. */
#ifndef JAMB_GEOM_TRIANGULATE_H
#define JAMB_GEOM_TRIANGULATE_H

#include "geom/region.h"

/* The room that `triangles` needs, in indices. */
static inline size_t triangulate_room(const Region *region)
{
    return 9 * (size_t)region->points.count;
}

/* Writes indices of the region's points, three for each anticlockwise triangle, and sets their count.
 * False if the region is not sound. */
bool triangulate(Arena *scratch, const Region *region, uint32_t *triangles, uint32_t *count);

#endif

/* Several solids cut by several tools at once: what is left of each solid, and what each tool alone takes. */
#ifndef JAMB_GEOM_CARVING_H
#define JAMB_GEOM_CARVING_H

#include "geom/facets.h"

/* The union of some closed shells. */
typedef struct {
    const Shell *shells;
    uint32_t count;
    bool subtracts; /* If not, it is only measured. */
} Tool;

#define NO_TOOL UINT32_MAX

typedef struct {
    Partition partition;
    FacetList facets;
    uint32_t *tool_of;  /* For each operand that is not a solid. */
    SideList *left;     /* For each solid. */
    bool *is_cut;       /* For each solid: whether it lost anything. */
    SideList *taken;    /* For each tool: the surface of its part within the solids. */
    uint32_t *overlaps; /* For each tool: another that takes some of the same material, or NO_TOOL. */
    bool *is_crowded;   /* For each tool: so many others overlap it that `taken` is not complete. */
} Carving;

Carving carve(Arena *arena, const Shell *solids, uint32_t solid_count, const Tool *tools,
              uint32_t tool_count);

bool carving_cell_in_tool(const Carving *carving, const Cell *cell, uint32_t tool);

/* A side in the solids' coordinates. */
typedef struct {
    const Vec3 *points; /* Anticlockwise from outside. */
    uint32_t count;
    Vec3 normal, centre;
    double area;
    bool is_exposed; /* It lies in a solid's own surface. */
    bool is_sliver;  /* Narrower than the tolerance, so that where it reaches to means nothing. */
} Flake;

typedef LIST(Flake) FlakeList;

FlakeList carving_flakes(Arena *arena, const Carving *carving, const SideList *sides);
double flakes_volume(const FlakeList *flakes);

/* In the frame's coordinates, and without the slivers. */
Box flakes_bounds_in(const FlakeList *flakes, const Transform *frame);

#endif

/* What solids cover when seen along the y axis of a frame: x across, and the frame's z up. */
#ifndef JAMB_GEOM_SILHOUETTE_H
#define JAMB_GEOM_SILHOUETTE_H

#include "geom/carving.h"
#include "geom/region.h"

/* The faces that look one way. */
typedef struct {
    Region region; /* Its loops may overlap. */
    Vec3 first_point, first_normal;
    bool is_layered; /* They are not all in one plane, so some may hide others. */
} Aspect;

/* Set `frame`, which has unit axes at right angles; the rest starts as zero. */
typedef struct {
    Transform frame;
    Aspect aspects[2];
} Silhouette;

void silhouette_add_shell(Arena *arena, Silhouette *silhouette, const Shell *shell);
void silhouette_add_flakes(Arena *arena, Silhouette *silhouette, const FlakeList *flakes);

/* Loops that wind round just the points that are covered, once or more. */
const Region *silhouette_loops(const Silhouette *silhouette);

double silhouette_area(Arena *scratch, const Silhouette *silhouette);

/* Looks along the unit vector `view`, with z as near to `up` as it can be. */
static inline Transform frame_of_view(Vec3 view, Vec3 up)
{
    Vec3 z = vec_unit(vec_flattened(up, view));
    return (Transform){vec_cross(view, z), view, z, {0, 0, 0}};
}

/* A point of the outer space in the frame's coordinates. */
static inline Vec3 frame_coordinates(const Transform *frame, Vec3 point)
{
    Vec3 offset = vec_sub(point, frame->origin);
    return (Vec3){vec_dot(offset, frame->x), vec_dot(offset, frame->y), vec_dot(offset, frame->z)};
}

/* The shell's bounds in the frame's coordinates. */
Box frame_bounds(const Transform *frame, const Shell *shell);

#endif

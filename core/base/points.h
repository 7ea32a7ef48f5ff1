/* Rows of points, and the polygons that they make. */
#ifndef JAMB_BASE_POINTS_H
#define JAMB_BASE_POINTS_H

#include "base/list.h"
#include "base/transform.h"

typedef LIST(Vec3) PointList;

static inline Box points_bounds(const Vec3 *points, uint32_t count)
{
    Box box = BOX_EMPTY;
    for (uint32_t i = 0; i < count; i++)
        box = box_add(box, points[i]);
    return box;
}

/* The bounds of the points once they are transformed. */
static inline Box points_bounds_under(const Transform *transform, PointList points)
{
    Box box = BOX_EMPTY;
    EACH (point, points)
        box = box_add(box, transform_point(transform, *point));
    return box;
}

/* Their bounds in the frame's coordinates. */
static inline Box points_bounds_in(const Transform *frame, const Vec3 *points, uint32_t count)
{
    Box box = BOX_EMPTY;
    for (uint32_t i = 0; i < count; i++)
        box = box_add(box, frame_coordinates(frame, points[i]));
    return box;
}

/* The normal times the area. */
static inline Vec3 polygon_area(const Vec3 *points, uint32_t count)
{
    Vec3 twice = {0, 0, 0};
    for (uint32_t i = 2; i < count; i++)
        twice = vec_add(twice, vec_cross(vec_sub(points[i - 1], points[0]), vec_sub(points[i], points[0])));
    return vec_scale(twice, 0.5);
}

#endif

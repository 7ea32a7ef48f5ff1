/* Affine transforms. A frame is one whose axes are unit vectors at right angles. */
#ifndef JAMB_BASE_TRANSFORM_H
#define JAMB_BASE_TRANSFORM_H

#include "base/box.h"

/* The images of the three axes and of the origin. It may scale and mirror. */
typedef struct {
    Vec3 x, y, z, origin;
} Transform;

#define TRANSFORM_IDENTITY ((Transform){{1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {0, 0, 0}})

static inline Vec3 transform_direction(const Transform *t, Vec3 a)
{
    return vec_step(vec_step(vec_scale(t->x, a.x), t->y, a.y), t->z, a.z);
}

static inline Vec3 transform_point(const Transform *t, Vec3 a)
{
    return vec_add(transform_direction(t, a), t->origin);
}

/* The bounds of a box that is not empty, once it is transformed. */
static inline Box transform_box(const Transform *t, Box box)
{
    Vec3 corner = transform_point(t, box.low), size = box_size(box), zero = {0, 0, 0};
    Vec3 edges[] = {vec_scale(t->x, size.x), vec_scale(t->y, size.y), vec_scale(t->z, size.z)};
    Box bounds = {corner, corner};
    for (int axis = 0; axis < 3; axis++) {
        Box edge = box_add((Box){zero, zero}, edges[axis]);
        bounds = (Box){vec_add(bounds.low, edge.low), vec_add(bounds.high, edge.high)};
    }
    return bounds;
}

/* First `inner`, then `outer`. */
static inline Transform transform_compose(const Transform *outer, const Transform *inner)
{
    return (Transform){transform_direction(outer, inner->x), transform_direction(outer, inner->y),
                       transform_direction(outer, inner->z), transform_point(outer, inner->origin)};
}

/* Negative if it mirrors. */
static inline double transform_determinant(const Transform *t)
{
    return vec_dot(t->x, vec_cross(t->y, t->z));
}

static inline Transform transform_inverse(const Transform *t)
{
    double scale = 1 / transform_determinant(t);
    Vec3 a = vec_scale(vec_cross(t->y, t->z), scale), b = vec_scale(vec_cross(t->z, t->x), scale),
         c = vec_scale(vec_cross(t->x, t->y), scale);
    Transform inverse = {{a.x, b.x, c.x}, {a.y, b.y, c.y}, {a.z, b.z, c.z}, {0, 0, 0}};
    inverse.origin = vec_scale(transform_direction(&inverse, t->origin), -1);
    return inverse;
}

/* `t` as seen from `frame`. The origins are subtracted first, so survey coordinates lose nothing. */
static inline Transform transform_relative(const Transform *frame, const Transform *t)
{
    Transform axes = {frame->x, frame->y, frame->z, {0, 0, 0}}, inverse = transform_inverse(&axes);
    Transform moved = {t->x, t->y, t->z, vec_sub(t->origin, frame->origin)};
    return transform_compose(&inverse, &moved);
}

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

#endif

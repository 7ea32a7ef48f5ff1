/* Points, directions, boxes and affine transforms, in doubles and passed by value. */
#ifndef JAMB_BASE_VEC_H
#define JAMB_BASE_VEC_H

#include <math.h>
#include <stdbool.h>

typedef struct {
    double x, y;
} Vec2;

typedef struct {
    double x, y, z;
} Vec3;

typedef struct {
    Vec3 low, high;
} Box;

/* The images of the three axes and of the origin. It may scale and mirror. */
typedef struct {
    Vec3 x, y, z, origin;
} Transform;

#define BOX_EMPTY ((Box){{INFINITY, INFINITY, INFINITY}, {-INFINITY, -INFINITY, -INFINITY}})
#define TRANSFORM_IDENTITY ((Transform){{1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {0, 0, 0}})

/* Unlike fmin and fmax, these are one instruction. */
static inline double lesser(double a, double b)
{
    return a < b ? a : b;
}

static inline double greater(double a, double b)
{
    return a > b ? a : b;
}

static inline Vec2 vec2_add(Vec2 a, Vec2 b)
{
    return (Vec2){a.x + b.x, a.y + b.y};
}

static inline Vec2 vec2_sub(Vec2 a, Vec2 b)
{
    return (Vec2){a.x - b.x, a.y - b.y};
}

static inline Vec2 vec2_scale(Vec2 a, double by)
{
    return (Vec2){a.x * by, a.y * by};
}

static inline double vec2_dot(Vec2 a, Vec2 b)
{
    return a.x * b.x + a.y * b.y;
}

static inline double vec2_cross(Vec2 a, Vec2 b)
{
    return a.x * b.y - a.y * b.x;
}

static inline Vec3 vec_add(Vec3 a, Vec3 b)
{
    return (Vec3){a.x + b.x, a.y + b.y, a.z + b.z};
}

static inline Vec3 vec_sub(Vec3 a, Vec3 b)
{
    return (Vec3){a.x - b.x, a.y - b.y, a.z - b.z};
}

static inline Vec3 vec_scale(Vec3 a, double by)
{
    return (Vec3){a.x * by, a.y * by, a.z * by};
}

/* a + direction * distance */
static inline Vec3 vec_step(Vec3 a, Vec3 direction, double distance)
{
    return vec_add(a, vec_scale(direction, distance));
}

static inline Vec3 vec_lerp(Vec3 a, Vec3 b, double share)
{
    return vec_step(a, vec_sub(b, a), share);
}

static inline double vec_dot(Vec3 a, Vec3 b)
{
    return a.x * b.x + a.y * b.y + a.z * b.z;
}

static inline Vec3 vec_cross(Vec3 a, Vec3 b)
{
    return (Vec3){a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}

static inline double vec_length(Vec3 a)
{
    return sqrt(vec_dot(a, a));
}

static inline double vec_distance(Vec3 a, Vec3 b)
{
    return vec_length(vec_sub(a, b));
}

/* The zero vector stays zero. */
static inline Vec3 vec_unit(Vec3 a)
{
    double length = vec_length(a);
    return length > 0 ? (Vec3){a.x / length, a.y / length, a.z / length} : a;
}

/* Without its part along the unit vector `normal`. */
static inline Vec3 vec_flattened(Vec3 a, Vec3 normal)
{
    return vec_step(a, normal, -vec_dot(a, normal));
}

static inline double vec_component(Vec3 a, int axis)
{
    return axis == 0 ? a.x : axis == 1 ? a.y : a.z;
}

static inline Vec3 vec_axis(int axis)
{
    return (Vec3){axis == 0, axis == 1, axis == 2};
}

static inline int vec_longest_axis(Vec3 a)
{
    double x = fabs(a.x), y = fabs(a.y), z = fabs(a.z);
    return x >= y && x >= z ? 0 : y >= z ? 1 : 2;
}

/* Some unit vector at right angles to `a`. */
static inline Vec3 vec_perpendicular(Vec3 a)
{
    return vec_unit(vec_cross(vec_longest_axis(a) == 2 ? (Vec3){0, 1, 0} : (Vec3){0, 0, 1}, a));
}

static inline Box box_join(Box a, Box b)
{
    return (Box){{lesser(a.low.x, b.low.x), lesser(a.low.y, b.low.y), lesser(a.low.z, b.low.z)},
                 {greater(a.high.x, b.high.x), greater(a.high.y, b.high.y), greater(a.high.z, b.high.z)}};
}

static inline Box box_add(Box box, Vec3 point)
{
    return box_join(box, (Box){point, point});
}

static inline Box box_grow(Box box, double by)
{
    return (Box){vec_sub(box.low, (Vec3){by, by, by}), vec_add(box.high, (Vec3){by, by, by})};
}

static inline bool box_is_empty(Box box)
{
    return !(box.low.x <= box.high.x);
}

static inline Vec3 box_size(Box box)
{
    return vec_sub(box.high, box.low);
}

static inline Vec3 box_centre(Box box)
{
    return vec_lerp(box.low, box.high, 0.5);
}

/* Bits 0, 1 and 2 of `corner` choose the high x, y and z. */
static inline Vec3 box_corner(Box box, int corner)
{
    return (Vec3){corner & 1 ? box.high.x : box.low.x, corner & 2 ? box.high.y : box.low.y,
                  corner & 4 ? box.high.z : box.low.z};
}

/* 0 if they overlap. */
static inline double box_distance(Box a, Box b)
{
    Vec3 above = vec_sub(a.low, b.high), below = vec_sub(b.low, a.high);
    return vec_length((Vec3){greater(greater(above.x, below.x), 0), greater(greater(above.y, below.y), 0),
                             greater(greater(above.z, below.z), 0)});
}

static inline bool box_overlaps(Box a, Box b)
{
    return a.low.x <= b.high.x && b.low.x <= a.high.x && a.low.y <= b.high.y && b.low.y <= a.high.y &&
           a.low.z <= b.high.z && b.low.z <= a.high.z;
}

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

#endif

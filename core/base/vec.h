/* Numbers, points and directions, in doubles and passed by value. */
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

#define DEGREE (M_PI / 180)

/* Unlike fmin and fmax, these are one instruction. */
static inline double lesser(double a, double b)
{
    return a < b ? a : b;
}

static inline double greater(double a, double b)
{
    return a > b ? a : b;
}

static inline double clamped(double value, double low, double high)
{
    return lesser(greater(value, low), high);
}

/* From 0 up to the period. */
static inline double wrapped(double value, double period)
{
    return value - floor(value / period) * period;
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

/* From the point to the nearest one between `from` and `to`. */
static inline double distance_to_segment(Vec3 point, Vec3 from, Vec3 to)
{
    Vec3 along = vec_sub(to, from);
    double share = clamped(vec_dot(vec_sub(point, from), along) / vec_dot(along, along), 0, 1);
    return vec_distance(vec_step(from, along, share), point);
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

/* The angle between two lines, from 0 to 90. */
static inline double degrees_between(Vec3 a, Vec3 b)
{
    return atan2(vec_length(vec_cross(a, b)), fabs(vec_dot(a, b))) / DEGREE;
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

#endif

/* Closed shells made by moving a region: straight, round an axis, or along a curve. */
#ifndef JAMB_SHAPE_SWEEP_H
#define JAMB_SHAPE_SWEEP_H

#include "geom/region.h"
#include "shape/surface.h"

/* Where the region's xy plane stands, section after section. */
typedef struct {
    LIST(Transform) frames;
    bool closed; /* The last section is joined to the first. */
} Path;

/* What a section's x axis points along. With neither, it turns as little as it can. */
typedef struct {
    Vec3 fixed;
    const Surface *normal_of;
} Steering;

/* Sections across the curve, mitred at its corners. */
Path path_along(Build *build, const Curve *curve, Steering steering);

/* Sections round the z axis of `axis`, enough for the region's furthest point. */
Path path_around(Build *build, const Region *region, const Transform *axis, double angle);

/* The region turns into `end`, if that is given, on the way. */
Shell sweep_path(Build *build, const Region *region, const Region *end, const Path *path);

/* From the xy plane of `frame`, by `travel`. */
Shell sweep_straight(Build *build, const Region *region, const Transform *frame, Vec3 travel);

#endif

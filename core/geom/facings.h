/* Which ways the faces of a solid look, and how much of them each way. */
#ifndef JAMB_GEOM_FACINGS_H
#define JAMB_GEOM_FACINGS_H

#include "base/vec.h"

#include <stdint.h>

/* Neighbouring facets of a curved face turn by less than this. */
#define LARGEST_FACET_ANGLE (16 * DEGREE)

/* All the faces that are parallel to each other. */
typedef struct {
    Vec3 normal; /* Of the largest. */
    double area, largest;
} Facing;

enum { MOST_FACINGS = 128 };

typedef struct {
    Facing items[MOST_FACINGS];
    uint32_t count;
} Facings;

/* Adds a face, given as its normal times its area. Past MOST_FACINGS the smallest are forgotten. */
void facings_add(Facings *facings, Vec3 area_vector);

/* The angle from this normal to the next facet of a curved face; 0 if the face is flat. */
double facet_angle(const Facings *facings, Vec3 normal);

#endif

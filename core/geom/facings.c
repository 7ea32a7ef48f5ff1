#include "geom/facings.h"

#include "geom/tolerance.h"

#include <stddef.h>

/* A face is part of a curve if its near neighbours have this share of its area; less is a chamfer. */
#define LEAST_NEIGHBOURS 0.05

void facings_add(Facings *facings, Vec3 area_vector)
{
    double area = vec_length(area_vector);
    if (!(area > TOLERANCE_TOUCH * TOLERANCE_TOUCH))
        return;
    Vec3 normal = vec_scale(area_vector, 1 / area);
    Facing *smallest = NULL;
    for (Facing *facing = facings->items; facing < facings->items + facings->count; facing++) {
        if (are_parallel(facing->normal, normal)) {
            *facing = (Facing){area > facing->largest ? normal : facing->normal, facing->area + area,
                               greater(area, facing->largest)};
            return;
        }
        smallest = !smallest || facing->area < smallest->area ? facing : smallest;
    }
    if (facings->count < MOST_FACINGS)
        facings->items[facings->count++] = (Facing){normal, area, area};
    else if (area > smallest->area)
        *smallest = (Facing){normal, area, area};
}

double facet_angle(const Facings *facings, Vec3 normal)
{
    double own = 0, neighbours = 0, nearest = 0;
    for (uint32_t i = 0; i < facings->count; i++) {
        const Facing *facing = &facings->items[i];
        double cosine = fabs(vec_dot(facing->normal, normal));
        if (are_parallel(facing->normal, normal)) {
            own += facing->area;
        } else if (cosine > cos(LARGEST_FACET_ANGLE)) {
            neighbours += facing->area;
            nearest = greater(nearest, cosine);
        }
    }
    return neighbours > LEAST_NEIGHBOURS * own ? acos(nearest) : 0;
}

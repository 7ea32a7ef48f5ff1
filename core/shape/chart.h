/* Lays the boundary of a curved face flat in its surface's parameters, cutting it open where it runs round.
 */
#ifndef JAMB_SHAPE_CHART_H
#define JAMB_SHAPE_CHART_H

#include "shape/surface.h"

typedef struct {
    const Surface *surface;
    LIST(IndexList)
    loops;         /* Points of the shell, with the face on their left as the surface's normal sees it. */
    bool reversed; /* The face looks against that normal. */
} CurvedFace;

/* Adds triangles that have every edge of the loops, so that the face meets its neighbours. */
void chart_add_face(Build *build, Shell *shell, const CurvedFace *face);

#endif

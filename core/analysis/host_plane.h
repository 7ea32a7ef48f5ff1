/* The plane of a host, found from its shape: as a whole, and at an opening. All is in the host's frame. */
#ifndef JAMB_ANALYSIS_HOST_PLANE_H
#define JAMB_ANALYSIS_HOST_PLANE_H

#include "analysis/host_shape.h"

/* A beam, a column or a lump has no plane of its own. */
typedef enum { FORM_WALL, FORM_SLAB, FORM_SHEET, FORM_BAR } HostForm;

typedef struct {
    HostForm form;
    Transform frame; /* y runs through the host, and z is up where it can be. */
    Box bounds;      /* In that frame. */
    double thickness;
    bool is_plate; /* It lies between two parallel faces. */
    bool is_bent;  /* It is round, or turns a corner. */
} HostPlane;

HostForm host_form(const Subject *subject);

/* `carving` is of the host's closed solids. */
HostPlane host_plane(const HostShape *shape, const Carving *carving);

typedef struct {
    Transform frame; /* x along the width, y through the host, z along the height. */
    bool is_round;
} LocalPlane;

/* `taken` is the surface of what the opening takes out, if anything. */
LocalPlane host_plane_at(const HostShape *shape, const HostPlane *plane, const Void *hollow,
                         const FlakeList *taken);

/* The host's bounds in a frame: all of it across x and z, and through y where it is near the box. */
Box host_envelope(const HostShape *shape, const HostPlane *plane, const Transform *frame, Box near);

/* Leaves out the spans that a gap parts from the stretch between `from` and `to`: they are another leg of the
 * host. A narrow gap, as in a cavity wall, parts nothing. */
SpanList spans_around(SpanList spans, HostForm form, double from, double to);

#endif

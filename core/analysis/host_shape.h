/* A host and its openings as solids in the host's frame. All is in the worker's scratch arena. */
#ifndef JAMB_ANALYSIS_HOST_SHAPE_H
#define JAMB_ANALYSIS_HOST_SHAPE_H

#include "analysis/subject.h"
#include "geom/carving.h"

/* Of wholes within wholes. */
enum { DEEPEST_AGGREGATION = 16 };

/* The shape of an opening. */
typedef struct {
    Subject subject;
    Opening *opening; /* NULL if it cuts here but is measured against another host. */
    Placement placement;
    bool is_placed, is_broken; /* Broken: it has a shape that could not be built. */
    View view;
    RecordRef representation; /* NO_RECORD if it has none. */
    Tool tool;
    Box bounds;
    LIST(Extrusion) extrusions;
} Void;

static inline bool void_has_body(const Void *hollow)
{
    return hollow->representation != NO_RECORD && hollow->view == VIEW_BODY;
}

/* Whether it has a Body, or a shape that cannot be told from one. */
static inline bool void_may_have_body(const Void *hollow)
{
    return hollow->representation == NO_RECORD ? hollow->is_broken : hollow->view == VIEW_BODY;
}

typedef struct {
    BodyPart part; /* As it is drawn if nothing cuts it. */
    Shell shell;
} HostSolid;

typedef struct {
    Subject subject;
    Placement placement;
    bool is_placed;
    Vec3 up;
    LIST(HostSolid) solids;
    bool is_closed;
    const Arcs *arcs;
    Transform arcs_world;
    LIST(Void) voids;
} HostShape;

/* Builds the element's body; for a host, window or door without one, those of its parts. What fails is
 * reported, and leaves it without solids. */
HostShape host_shape_create(const Subject *subject);

/* Adds the openings of one element. */
void host_shape_add_voids_of(HostShape *shape, RecordRef host);

/* Adds the element's own openings, and those of the wholes that it is part of. */
void host_shape_add_voids(HostShape *shape);

/* Builds an opening in the frame of `host`, or in its own if that is NULL. If `opening` is given, the shape
 * becomes its element's model, and what fails is reported there. */
Void void_create(const Subject *subject, Opening *opening, const HostShape *host);

/* The solid less the voids that are subtracted, one solid at a time; it need not be closed. */
Shell host_shape_cut_solid(const HostShape *shape, const HostSolid *solid);

/* Makes the solids a model, each as its shell in `cut`, or whole if that is NULL. Returns its bounds. */
Box host_shape_draw(const HostShape *shape, Model3D *model, const Shell *cut);

#endif

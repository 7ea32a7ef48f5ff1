/* Elements that are only drawn. A part of a host is cut by the host's openings. */
#include "analysis/host_shape.h"

#include "analysis/roster.h"
#include "analysis/steps.h"

typedef struct {
    HostShape shape;
    const Shell *cut;
} Part;

static bool is_part_of_host(const Subject *subject)
{
    const IfcFile *file = subject->analysis->file;
    for (RecordRef whole = subject->record; is_physical(file, whole);
         whole = ifc_first_related(file, RELATION_WHOLE, whole))
        if (ifc_related(file, RELATION_OPENINGS, whole).count)
            return true;
    return false;
}

static void cut_part(void *context)
{
    Part *part = context;
    Shell *cut = NEW(&part->shape.subject.worker->scratch, Shell, part->shape.solids.count);
    for (uint32_t i = 0; i < part->shape.solids.count; i++)
        cut[i] = host_shape_cut_solid(&part->shape, &part->shape.solids.items[i]);
    part->cut = cut;
}

static void draw_part(const Subject *subject)
{
    Part part = {.shape = host_shape_create(subject)};
    host_shape_add_voids(&part.shape);
    subject_try(subject, cut_part, &part);
    subject->element->bounds = host_shape_draw(&part.shape, &subject->element->model, part.cut);
}

static void draw_whole(const Subject *subject)
{
    Placement placement;
    RecordRef representation;
    Body body;
    if (subject_find(subject, VIEW_BODY, &representation) && representation != NO_RECORD &&
        subject_place(subject, &placement) &&
        subject_build(subject, representation, &(BodyOptions){0}, &body))
        subject->element->bounds = subject_add_body(subject, &subject->element->model, &body);
}

void analyse_other(const Subject *subject)
{
    if (is_part_of_host(subject))
        draw_part(subject);
    else
        draw_whole(subject);
}

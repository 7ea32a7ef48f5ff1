/* The openings of a host as tools in the host's frame. */
#include "analysis/host_shape.h"

#include "analysis/roster.h"
#include "geom/boolean.h"
#include "geom/mend.h"
#include "geom/stitch.h"
#include "geom/tolerance.h"

static bool find_void_representation(Void *hollow)
{
    static const View views[] = {VIEW_BODY, VIEW_REFERENCE, VIEW_BOX};
    for (size_t i = 0; i < COUNT_OF(views) && hollow->representation == NO_RECORD; i++) {
        hollow->view = views[i];
        if (!subject_find(&hollow->subject, views[i], &hollow->representation))
            return false;
    }
    return true;
}

/* What an opening takes out is plain even if it lacks a face, such as the ends of a tube. */
static void cap(const Subject *subject, Shell *shell)
{
    shell_fill_cracks(&subject->worker->scratch, shell, INFINITY);
    shell_mend(&subject->worker->scratch, shell);
    subject_report(subject, RULE_GEOMETRY_REPAIRED, "its surface is open, and was capped to cut with");
}

static void move_into_frame(Void *hollow, const Body *body, const Transform *into_host)
{
    Arena *arena = &hollow->subject.worker->scratch;
    Shell *shells = NEW(arena, Shell, body->parts.count);
    for (uint32_t i = 0; i < body->parts.count; i++) {
        Transform placement = transform_compose(into_host, &body->parts.items[i].placement);
        shells[i] = shell_transformed(arena, &body->parts.items[i].solid->shell, &placement);
        if (!body->parts.items[i].solid->closed)
            cap(&hollow->subject, &shells[i]);
        hollow->bounds = box_join(hollow->bounds, shell_bounds(&shells[i]));
    }
    hollow->tool = (Tool){shells, body->parts.count, hollow->view == VIEW_BODY};
    EACH (given, body->extrusions) {
        Extrusion extrusion = *given;
        extrusion.direction = transform_direction(into_host, given->direction);
        extrusion.profile_x = transform_direction(into_host, given->profile_x);
        extrusion.profile_y = transform_direction(into_host, given->profile_y);
        PUSH(arena, hollow->extrusions, extrusion);
    }
}

Void void_create(const Subject *subject, Opening *opening, const HostShape *host)
{
    Void hollow = {.subject = *subject, .opening = opening, .representation = NO_RECORD, .bounds = BOX_EMPTY};
    hollow.is_placed = subject_place(subject, &hollow.placement);
    hollow.is_broken = !find_void_representation(&hollow);
    if (hollow.representation == NO_RECORD)
        return hollow;
    BodyOptions options = {.measured = true};
    if (host && host->arcs && hollow.is_placed) {
        options.follow = host->arcs;
        options.follow_frame = transform_relative(&hollow.placement.world, &host->arcs_world);
    }
    Body body;
    hollow.is_broken = !hollow.is_placed || !subject_build(subject, hollow.representation, &options, &body);
    if (hollow.is_broken)
        return hollow;
    if (opening)
        subject->element->bounds = subject_add_body(subject, &subject->element->model, &body);
    Transform into_host =
        host ? transform_relative(&host->placement.world, &hollow.placement.world) : TRANSFORM_IDENTITY;
    move_into_frame(&hollow, &body, &into_host);
    return hollow;
}

void host_shape_add_voids_of(HostShape *shape, RecordRef host)
{
    const Subject *subject = &shape->subject;
    Arena *arena = &subject->worker->scratch;
    RefList openings = ifc_related(subject->analysis->file, RELATION_OPENINGS, host);
    if (openings.count)
        RESERVE(arena, shape->voids, openings.count);
    EACH (record, openings) {
        Element *element = roster_element(subject->analysis, *record);
        if (!element || !element->opening)
            continue;
        bool is_own = host == subject->record && element->opening->host == subject->element;
        Subject own = is_own ? subject_of(subject->analysis, subject->worker, element)
                             : subject_borrowed(subject, *record, NEW(arena, Element, 1));
        PUSH(arena, shape->voids, void_create(&own, is_own ? element->opening : NULL, shape));
    }
}

void host_shape_add_voids(HostShape *shape)
{
    const IfcFile *file = shape->subject.analysis->file;
    RecordRef whole = shape->subject.record;
    host_shape_add_voids_of(shape, whole);
    for (int depth = 0; depth < DEEPEST_AGGREGATION && shape->solids.count; depth++) {
        whole = ifc_first_related(file, RELATION_WHOLE, whole);
        if (!is_physical(file, whole))
            break;
        host_shape_add_voids_of(shape, whole);
    }
}

Shell host_shape_cut_solid(const HostShape *shape, const HostSolid *solid)
{
    Arena *arena = &shape->subject.worker->scratch;
    Box bounds = box_grow(shell_bounds(&solid->shell), TOLERANCE_TOUCH);
    LIST(Shell) tools = {0};
    EACH (hollow, shape->voids)
        for (uint32_t i = 0;
             hollow->tool.subtracts && i < hollow->tool.count && box_overlaps(bounds, hollow->bounds); i++)
            PUSH(arena, tools, hollow->tool.shells[i]);
    if (!tools.count)
        return solid->shell;
    if (solid->part.solid->closed)
        return shell_boolean(arena, BOOLEAN_DIFFERENCE, &solid->shell, tools.items, tools.count);
    return shell_trim_surface(arena, &solid->shell, tools.items, tools.count);
}

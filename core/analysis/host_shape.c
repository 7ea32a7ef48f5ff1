#include "analysis/host_shape.h"

#include "geom/boolean.h"
#include "geom/mend.h"
#include "geom/stitch.h"
#include "geom/tolerance.h"

/* Of wholes within wholes. */
enum { DEEPEST_AGGREGATION = 16 };

/* For a product that the subject draws on: its findings go to `reporter`, and nothing else of it changes. */
static Subject borrowed(const Subject *subject, RecordRef record, Element *reporter)
{
    *reporter = (Element){.placement = TRANSFORM_IDENTITY};
    return (Subject){subject->analysis, subject->worker, reporter, record};
}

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

static void add_voids_of(HostShape *shape, RecordRef host)
{
    const Subject *subject = &shape->subject;
    Arena *arena = &subject->worker->scratch;
    RefList openings = ifc_related(subject->analysis->file, RELATION_OPENINGS, host);
    if (openings.count)
        RESERVE(arena, shape->voids, openings.count);
    EACH (record, openings) {
        Element *element = analysis_element(subject->analysis, *record);
        if (!element || !element->opening)
            continue;
        bool is_own = host == subject->record && element->opening->host == subject->element;
        Subject own = is_own ? subject_of(subject->analysis, subject->worker, element)
                             : borrowed(subject, *record, NEW(arena, Element, 1));
        PUSH(arena, shape->voids, void_create(&own, is_own ? element->opening : NULL, shape));
    }
}

void host_shape_add_voids(HostShape *shape)
{
    const IfcFile *file = shape->subject.analysis->file;
    RecordRef whole = shape->subject.record;
    add_voids_of(shape, whole);
    for (int depth = 0; depth < DEEPEST_AGGREGATION && shape->solids.count; depth++) {
        whole = ifc_first_related(file, RELATION_WHOLE, whole);
        if (!is_physical(file, whole))
            break;
        add_voids_of(shape, whole);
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

/* The solid's part with another shell, which is in the host's frame. */
static BodyPart host_solid_part(Arena *arena, const HostSolid *solid, Shell shell)
{
    BodyPart part = solid->part;
    part.solid = COPY(arena, &((Solid){.shell = shell, .closed = part.solid->closed}), 1);
    part.placement = TRANSFORM_IDENTITY;
    return part;
}

static void add_solid(HostShape *shape, BodyPart part)
{
    Arena *arena = &shape->subject.worker->scratch;
    /* Before it is moved, so that its volume is that of the triangles that are drawn. */
    Shell flat = shell_with_flat_faces(arena, &part.solid->shell);
    PUSH(arena, shape->solids, {part, shell_transformed(arena, &flat, &part.placement)});
    shape->is_closed &= part.solid->closed;
}

/* Any other whole is left to its parts, which are drawn by themselves. */
static bool is_its_parts(const Element *element)
{
    return element->host || element->window || element->door;
}

static bool build_solids(HostShape *shape, int depth);

/* A part comes with its own openings cut. False if it cannot be built. */
static bool add_part(HostShape *whole, RecordRef record, int depth)
{
    Arena *arena = &whole->subject.worker->scratch;
    Element reporter;
    HostShape shape = {.subject = borrowed(&whole->subject, record, &reporter), .is_closed = true};
    bool is_built = build_solids(&shape, depth);
    EACH (finding, reporter.findings)
        subject_report(&whole->subject, finding->rule, "in its part %s: %s",
                       subject_label(&whole->subject, record), finding->message);
    if (!is_built)
        return false;
    add_voids_of(&shape, record);
    Transform into_whole = transform_relative(&whole->placement.world, &shape.placement.world);
    EACH (solid, shape.solids) {
        BodyPart part = shape.voids.count ? host_solid_part(arena, solid, host_shape_cut_solid(&shape, solid))
                                          : solid->part;
        part.placement = transform_compose(&into_whole, &part.placement);
        add_solid(whole, part);
    }
    if (!whole->arcs) {
        whole->arcs = shape.arcs;
        whole->arcs_world = shape.arcs_world;
    }
    return true;
}

static bool build_solids(HostShape *shape, int depth)
{
    const Subject *subject = &shape->subject;
    const IfcFile *file = subject->analysis->file;
    RecordRef representation;
    shape->placement = (Placement){TRANSFORM_IDENTITY, NO_RECORD, NO_RECORD};
    shape->is_placed = subject_place(subject, &shape->placement);
    if (!shape->is_placed || !subject_find(subject, VIEW_BODY, &representation))
        return false;
    Body body = {0};
    if (representation != NO_RECORD &&
        !subject_build(subject, representation, &(BodyOptions){.measured = true}, &body))
        return false;
    shape->arcs = body.arcs;
    shape->arcs_world = shape->placement.world;
    EACH (part, body.parts)
        add_solid(shape, *part);
    if (body.parts.count || (depth == 0 && !is_its_parts(subject->element)))
        return true;
    if (depth == DEEPEST_AGGREGATION)
        guard_fail(&subject->worker->guard, FAULT_GEOMETRY, "its parts are nested over %d deep",
                   DEEPEST_AGGREGATION);
    RefList parts = ifc_related(file, RELATION_PARTS, subject->record);
    EACH (part, parts)
        if (is_physical(file, *part) && ifc_first_related(file, RELATION_WHOLE, *part) == subject->record &&
            !add_part(shape, *part, depth + 1))
            return false;
    return true;
}

static void build_all_or_none(void *context)
{
    HostShape *shape = context;
    if (!build_solids(shape, 0))
        shape->solids.count = 0;
}

HostShape host_shape_create(const Subject *subject)
{
    HostShape shape = {.subject = *subject, .is_closed = true};
    if (!subject_try(subject, build_all_or_none, &shape))
        shape.solids.count = 0;
    const Transform *world = &shape.placement.world;
    shape.up = (Vec3){world->x.z, world->y.z, world->z.z};
    return shape;
}

Box host_shape_draw(const HostShape *shape, Model3D *model, const Shell *cut)
{
    Body body = {0};
    Arena *arena = &shape->subject.worker->scratch;
    RESERVE(arena, body.parts, shape->solids.count);
    for (uint32_t i = 0; i < shape->solids.count; i++) {
        const HostSolid *solid = &shape->solids.items[i];
        bool is_whole = !cut || cut[i].corners.items == solid->shell.corners.items;
        PUSH(arena, body.parts, is_whole ? solid->part : host_solid_part(arena, solid, cut[i]));
    }
    return subject_add_body(&shape->subject, model, &body);
}

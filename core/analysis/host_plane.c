#include "analysis/host_plane.h"

#include "geom/patch.h"
#include "geom/silhouette.h"
#include "geom/tolerance.h"

#define DEGREE (M_PI / 180)

/* Neighbouring facets of a round host turn by less than this. */
#define LARGEST_FACET_ANGLE (16 * DEGREE)

#define WIDEST_CAVITY 0.4

/* How far round an opening its host's faces are looked at, at least. */
#define NEAR 0.05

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

HostForm host_form(const Subject *subject)
{
    static const struct {
        IfcType type;
        HostForm form;
    } forms[] = {{IFC_WALL, FORM_WALL},  {IFC_CURTAIN_WALL, FORM_WALL}, {IFC_SLAB, FORM_SLAB},
                 {IFC_ROOF, FORM_SLAB},  {IFC_BEAM, FORM_BAR},          {IFC_COLUMN, FORM_BAR},
                 {IFC_MEMBER, FORM_BAR}, {IFC_PILE, FORM_BAR}};
    for (size_t i = 0; i < COUNT_OF(forms); i++)
        if (ifc_is(subject->analysis->file, subject->record, forms[i].type))
            return forms[i].form;
    return FORM_SHEET;
}

static void add_facing(Facings *facings, Vec3 area_vector)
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

/* A low wall or a narrow slab may have more top or edge than face, so the faces that one expects count more.
 * So do those across a wall's own y axis, which settles it for a pier. */
static double expectation(const HostShape *shape, HostForm form, Vec3 normal)
{
    double rise = fabs(vec_dot(normal, shape->up));
    if (form == FORM_WALL && rise < 0.7)
        return are_parallel(normal, vec_axis(1)) ? 6 : 4;
    return form == FORM_SLAB && rise > 0.3 ? 4 : 1;
}

/* The normal of most of the faces. Facets of one curved face count together. */
static Vec3 leading_normal(const HostShape *shape, HostForm form, const Facings *facings)
{
    Vec3 leading = vec_axis(1);
    double most = 0;
    for (uint32_t i = 0; i < facings->count; i++) {
        Vec3 normal = facings->items[i].normal;
        double area = 0;
        for (uint32_t k = 0; k < facings->count; k++)
            if (fabs(vec_dot(normal, facings->items[k].normal)) > cos(2 * LARGEST_FACET_ANGLE))
                area += facings->items[k].area * (k == i ? 2 : 1);
        area *= expectation(shape, form, normal);
        leading = area > most ? normal : leading;
        most = greater(area, most);
    }
    return leading;
}

/* The angle to the next facet of a curved face; 0 if the face is flat. */
static double facet_angle(const Facings *facings, Vec3 normal)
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
    return neighbours > 0.05 * own ? acos(nearest) : 0;
}

static Vec3 flattened(Vec3 direction, Vec3 normal)
{
    return vec_step(direction, normal, -vec_dot(direction, normal));
}

static Transform frame_with_height(Vec3 normal, Vec3 height)
{
    Vec3 z = vec_unit(flattened(height, normal));
    return (Transform){vec_cross(normal, z), normal, z, {0, 0, 0}};
}

/* Of the two senses of the normal, the one that looks down on a floor, or else along the host's own axes. */
static Transform upright_frame(const HostShape *shape, Vec3 normal)
{
    bool is_level = are_parallel(normal, shape->up);
    double sense = fabs(vec_dot(normal, shape->up)) > 0.1 ? -vec_dot(normal, shape->up)
                                                          : vec_component(normal, vec_longest_axis(normal));
    normal = vec_scale(normal, sense < 0 ? -1 : 1);
    return frame_with_height(normal, !is_level ? shape->up : vec_axis(vec_longest_axis(normal) == 1 ? 2 : 1));
}

static Box bounds_in(const HostShape *shape, const Transform *frame)
{
    Box box = BOX_EMPTY;
    EACH (solid, shape->solids)
        box = box_join(box, frame_bounds(frame, &solid->shell));
    return box;
}

SpanList spans_around(SpanList spans, HostForm form, double from, double to)
{
    double widest = form == FORM_BAR ? INFINITY : WIDEST_CAVITY;
    uint32_t first = 0, end;
    while (first < spans.count && spans.items[first].to < from)
        first++;
    for (end = first; end < spans.count && spans.items[end].from <= to + widest; end++)
        to = greater(to, spans.items[end].to);
    for (; first > 0 && spans.items[first - 1].to >= from - widest; first--)
        from = lesser(from, spans.items[first - 1].from);
    return spans.count ? (SpanList){spans.items + first, end - first, 0} : spans;
}

/* From face to face through the largest piece of the host's surface that faces this way; else NAN. */
static double thickness_along(const HostShape *shape, const Carving *carving, HostForm form, Vec3 normal)
{
    Arena *arena = &shape->subject.worker->scratch;
    SideList outer = {0};
    EACH (facet, carving->facets) {
        Side side = {facet, facet->front->count > 0};
        if (!side_beyond(side)->count && are_parallel(side_normal(&carving->partition, side), normal))
            PUSH(arena, outer, side);
    }
    FlakeList flakes = carving_flakes(arena, carving, &outer);
    const Flake *largest = NULL;
    EACH (flake, flakes)
        largest = !largest || flake->area > largest->area ? flake : largest;
    if (!largest)
        return NAN;
    SpanList spans =
        spans_around(partition_trace(arena, &carving->partition, largest->centre, normal), form, 0, 0);
    return spans.count ? spans.items[spans.count - 1].to - spans.items[0].from : NAN;
}

/* A round host is drawn from the side on which it is flattest. */
static void turn_to_flattest(const HostShape *shape, const Facings *facings, HostPlane *plane)
{
    for (uint32_t i = 0; i < facings->count; i++) {
        if (expectation(shape, plane->form, facings->items[i].normal) == 1)
            continue;
        Transform frame = upright_frame(shape, facings->items[i].normal);
        Box bounds = bounds_in(shape, &frame);
        if (box_size(bounds).y < box_size(plane->bounds).y) {
            plane->frame = frame;
            plane->bounds = bounds;
        }
    }
}

HostPlane host_plane(const HostShape *shape, const Carving *carving)
{
    Facings facings;
    facings.count = 0;
    EACH (solid, shape->solids)
        for (uint32_t face = 0; face < solid->shell.face_ends.count; face++)
            add_facing(&facings, shell_face_area(&solid->shell, face));
    HostPlane plane = {.form = host_form(&shape->subject)};
    Vec3 normal = leading_normal(shape, plane.form, &facings);
    plane.frame = upright_frame(shape, normal);
    plane.bounds = bounds_in(shape, &plane.frame);

    Vec3 size = box_size(plane.bounds);
    plane.thickness = thickness_along(shape, carving, plane.form, normal);
    bool is_round = facet_angle(&facings, normal) > 0;
    if (isnan(plane.thickness) && !is_round && size.y > TOLERANCE_TOUCH && size.y < lesser(size.x, size.z))
        plane.thickness = size.y;
    plane.is_plate = !is_round && size.y <= plane.thickness + TOLERANCE_TOUCH;
    plane.is_bent = is_round || size.y > 3 * plane.thickness;
    if (plane.form == FORM_SHEET &&
        (plane.is_bent ? !is_round : !(2 * plane.thickness < lesser(size.x, size.z))))
        plane.form = FORM_BAR;

    if (plane.form == FORM_BAR && shape->voids.count && shape->voids.items[0].extrusions.count) {
        plane.frame = upright_frame(shape, shape->voids.items[0].extrusions.items[0].direction);
        plane.bounds = bounds_in(shape, &plane.frame);
        plane.thickness = box_size(plane.bounds).y;
        plane.is_plate = plane.is_bent = false;
    } else if (is_round) {
        turn_to_flattest(shape, &facings, &plane);
    }
    return plane;
}

typedef void PatchVisitor(const Patch *patch, void *context);

/* Visits the host's loops, cut down to the box. */
static void visit_near(const HostShape *shape, Box box, PatchVisitor *visit, void *context)
{
    Arena *arena = &shape->subject.worker->scratch;
    EACH (solid, shape->solids) {
        for (uint32_t loop = 0; loop < solid->shell.loop_ends.count; loop++) {
            ArenaMark mark = arena_mark(arena);
            Range corners = shell_loop_corners(&solid->shell, loop);
            Vec3 *points = NEW(arena, Vec3, corners.end - corners.first);
            for (uint32_t corner = corners.first; corner < corners.end; corner++)
                points[corner - corners.first] = shell_corner(&solid->shell, corner);
            Patch patch = patch_within(arena, (Patch){NULL, points, corners.end - corners.first}, box);
            if (patch.count)
                visit(&patch, context);
            arena_rewind(arena, mark);
        }
    }
}

static void add_patch_facing(const Patch *patch, void *facings)
{
    add_facing(facings, patch_area(patch));
}

/* Of a round host: across the chord of what is taken out. */
static Vec3 mean_normal(const FlakeList *taken, Vec3 roughly)
{
    Vec3 sum = vec_scale(roughly, 1e-12);
    for (int pass = 0; pass < 3; pass++) {
        roughly = vec_unit(sum);
        sum = vec_scale(roughly, 1e-12);
        EACH (flake, *taken) {
            double cosine = vec_dot(flake->normal, roughly);
            if (flake->is_exposed && fabs(cosine) > 0.5)
                sum = vec_step(sum, flake->normal, copysign(flake->area, cosine));
        }
    }
    return vec_unit(sum);
}

static Vec3 normal_at(const HostShape *shape, const HostPlane *plane, const Void *hollow,
                      const FlakeList *taken, bool *is_round)
{
    if (plane->form == FORM_BAR && hollow->extrusions.count)
        return hollow->extrusions.items[0].direction;
    if (plane->is_plate)
        return plane->frame.y;
    Box place = BOX_EMPTY;
    EACH (flake, *taken)
        for (uint32_t i = 0; i < flake->count && !flake->is_sliver; i++)
            place = box_add(place, flake->points[i]);
    Facings facings;
    facings.count = 0;
    visit_near(shape,
               box_grow(box_is_empty(place) ? hollow->bounds : place, greater(2 * plane->thickness, NEAR)),
               add_patch_facing, &facings);
    if (!facings.count)
        return plane->frame.y;
    Vec3 normal = leading_normal(shape, plane->form, &facings);
    double step = facet_angle(&facings, normal);
    *is_round = step > 0;
    if (!*is_round)
        return normal;
    /* Facets tell a curve's direction only to half of their angle. Within that, the opening's own is better.
     */
    normal = mean_normal(taken, normal);
    double doubt = box_is_empty(place) ? 2 * LARGEST_FACET_ANGLE : step / 2 + DEGREE / 2;
    EACH (extrusion, hollow->extrusions)
        if (fabs(vec_dot(extrusion->direction, normal)) > cos(doubt))
            return extrusion->direction;
    return normal;
}

/* The direction of the longest straight side, or the one across it, whichever is nearer to `roughly`. */
static Vec3 along_sides(const Void *hollow, Vec3 normal, Vec3 roughly)
{
    Vec3 largest = {0, 0, 0};
    double total = 0;
    for (const Shell *shell = hollow->tool.shells; shell < hollow->tool.shells + hollow->tool.count;
         shell++) {
        for (uint32_t face = 0; face < shell->face_ends.count; face++) {
            Vec3 area = flattened(shell_face_area(shell, face), normal);
            largest = vec_length(area) > 1.001 * vec_length(largest) ? area : largest;
            total += vec_length(area);
        }
    }
    if (vec_length(largest) <= 0.1 * total)
        return roughly;
    Vec3 across = vec_cross(normal, largest);
    return fabs(vec_dot(largest, roughly)) >= fabs(vec_dot(across, roughly)) ? largest : across;
}

LocalPlane host_plane_at(const HostShape *shape, const HostPlane *plane, const Void *hollow,
                         const FlakeList *taken)
{
    LocalPlane local = {0};
    local.frame = upright_frame(shape, normal_at(shape, plane, hollow, taken, &local.is_round));
    Vec3 normal = local.frame.y;
    bool is_level = are_parallel(normal, shape->up);
    if (!is_level && plane->form != FORM_SLAB)
        return local;
    const Extrusion *extrusion = hollow->extrusions.count ? &hollow->extrusions.items[0] : NULL;
    if (extrusion && fabs(vec_dot(vec_cross(extrusion->profile_x, extrusion->profile_y), normal)) < 0.1)
        extrusion = NULL;
    if (extrusion && !isnan(extrusion->x_dim))
        local.frame = frame_with_height(normal, extrusion->profile_x);
    else if (is_level)
        local.frame = frame_with_height(
            normal, along_sides(hollow, normal, extrusion ? extrusion->profile_x : local.frame.x));
    return local;
}

typedef struct {
    const Transform *frame;
    Box bounds;
} Reach;

static void add_patch_reach(const Patch *patch, void *context)
{
    Reach *reach = context;
    for (uint32_t i = 0; i < patch->count; i++)
        reach->bounds = box_add(reach->bounds, frame_coordinates(reach->frame, patch->points[i]));
}

Box host_envelope(const HostShape *shape, const HostPlane *plane, const Transform *frame, Box near)
{
    bool is_same_frame = vec_distance(frame->x, plane->frame.x) + vec_distance(frame->y, plane->frame.y) == 0;
    Box envelope = is_same_frame ? plane->bounds : bounds_in(shape, frame);
    if (plane->is_plate)
        return envelope;
    Reach reach = {frame, BOX_EMPTY};
    visit_near(shape, box_grow(near, 2 * TOLERANCE_TOUCH), add_patch_reach, &reach);
    if (box_size(reach.bounds).y > TOLERANCE_TOUCH) {
        envelope.low.y = reach.bounds.low.y;
        envelope.high.y = reach.bounds.high.y;
    }
    return envelope;
}

#include "shape/mapped.h"

#include "shape/axes.h"
#include "shape/solid.h"
#include "shape/store.h"

/* A solid further than this from its own origin, in metres, is moved to it and placed back. */
#define FAR_FROM_ORIGIN 1000.0

typedef struct {
    BodyPart part;
    Box bounds; /* Of its solid. */
} SharedPart;

/* A map's own items. The mapped items within it are followed at each use, so that nothing here depends on
 * where the map was met first, and no thread waits for one map while it holds another. */
struct SharedMap {
    RecordRef record;
    const SharedMap *next;
    Transform origin;
    LIST(SharedPart) parts;
    LIST(const char *) repairs;
    IndexList mapped_items;
    size_t work;
    const Fault *fault;
};

RefList mapped_items_of(const Build *build, RecordRef representation)
{
    return ifc_refs(build_read(build, representation, IFC_REPRESENTATION), IfcRepresentation_Items);
}

RecordRef mapped_source(Build *build, RecordRef item, Transform *transform)
{
    const IfcRecord *record = build_read(build, item, IFC_MAPPED_ITEM);
    const IfcRecord *map = ifc_follow(record, IfcMappedItem_MappingSource, IFC_REPRESENTATION_MAP);
    if (transform) {
        Transform target = axes_operator(build, record, IfcMappedItem_MappingTarget);
        Transform origin = axes_placement(build, map, IfcRepresentationMap_MappingOrigin);
        *transform = transform_compose(&target, &origin);
    }
    return ifc_ref(map, IfcRepresentationMap_MappedRepresentation);
}

/* Survey coordinates go into the part's placement, so that the solid's own stay small. */
static Box bring_near(BodyPart *part)
{
    Box bounds = shell_bounds(&part->solid->shell);
    Vec3 centre = box_centre(bounds);
    if (vec_dot(centre, centre) < FAR_FROM_ORIGIN * FAR_FROM_ORIGIN)
        return bounds;
    Vec3 shift = {round(centre.x), round(centre.y), round(centre.z)};
    EACH (point, part->solid->shell.points)
        *point = vec_sub(*point, shift);
    part->placement.origin = shift;
    return (Box){vec_sub(bounds.low, shift), vec_sub(bounds.high, shift)};
}

static void place_part(Build *build, BodyPart *part, Box bounds)
{
    const Transform *frame = &build->frame;
    Vec3 half = vec_scale(box_size(bounds), 0.5);
    part->placement = transform_compose(frame, &part->placement);
    Vec3 centre = transform_point(&part->placement, box_centre(bounds));
    double reach =
        vec_length(frame->x) * half.x + vec_length(frame->y) * half.y + vec_length(frame->z) * half.z;
    build_checked(build, (Vec3){fabs(centre.x) + reach, fabs(centre.y) + reach, fabs(centre.z) + reach});
    build_checked(build, part->placement.origin);
}

static const Solid *share_solid(Worker *worker, const Solid *solid)
{
    ArenaMark mark = arena_mark(&worker->scratch);
    Solid shared = {.shell = shell_copy(&worker->keep, &solid->shell), .closed = solid->closed};
    Mesh mesh = mesh_from_shell(&worker->scratch, &shared.shell);
    if (mesh.points.items == shared.shell.points.items) {
        mesh = mesh_copy(&worker->keep, &(Mesh){.indices = mesh.indices, .face_ends = mesh.face_ends});
        mesh.points = shared.shell.points;
    } else {
        mesh = mesh_copy(&worker->keep, &mesh);
    }
    shared.mesh = COPY(&worker->keep, &mesh, 1);
    arena_rewind(&worker->scratch, mark);
    return COPY(&worker->keep, &shared, 1);
}

typedef struct {
    Build build;
    SharedMap *map;
} Sharing;

static void share_item(Build *build, SharedMap *map, RecordRef item)
{
    Arena *keep = &build->worker->keep;
    ArenaMark mark = arena_mark(build->arena);
    item_add(build, item);
    EACH (part, build->body.parts) {
        SharedPart shared = {.bounds = bring_near(part)};
        shared.part = *part;
        shared.part.solid = share_solid(build->worker, part->solid);
        PUSH(keep, map->parts, shared);
    }
    EACH (repair, build->body.repairs)
        if (map->repairs.count < MOST_REPAIRS)
            PUSH(keep, map->repairs, arena_format(keep, "%s", *repair));
    build->body = (Body){0};
    arena_rewind(build->arena, mark);
}

static void build_map(void *context)
{
    Build *build = &((Sharing *)context)->build;
    SharedMap *map = ((Sharing *)context)->map;
    const IfcRecord *record = build_read(build, map->record, IFC_REPRESENTATION_MAP);
    map->origin = axes_placement(build, record, IfcRepresentationMap_MappingOrigin);
    RefList items = mapped_items_of(build, ifc_ref(record, IfcRepresentationMap_MappedRepresentation));
    map->parts.items = NEW(&build->worker->keep, SharedPart, items.count);
    map->parts.capacity = items.count;
    EACH (item, items) {
        if (ifc_is(build->file, *item, IFC_MAPPED_ITEM))
            PUSH(&build->worker->keep, map->mapped_items, *item);
        else
            share_item(build, map, *item);
    }
    map->work = build->work;
}

static const SharedMap *find_map(_Atomic(const SharedMap *) *chain, RecordRef record)
{
    const SharedMap *map = atomic_load_explicit(chain, memory_order_acquire);
    while (map && map->record != record)
        map = map->next;
    return map;
}

/* Runs under the lock of the map's chain. A map that fails is kept with its fault. */
static void publish_map(void *context)
{
    Sharing *sharing = context;
    Build *build = &sharing->build;
    RecordRef record = build->subject;
    _Atomic(const SharedMap *) *chain = &build->shapes->maps[record % build->shapes->map_chains];
    if (find_map(chain, record))
        return;
    SharedMap *map = sharing->map = NEW_ZEROED(&build->worker->keep, SharedMap, 1);
    map->record = record;
    if (!guard_try(&build->worker->guard, build_map, sharing))
        map->fault = COPY(&build->worker->keep, &build->worker->guard.fault, 1);
    map->next = atomic_load_explicit(chain, memory_order_relaxed);
    atomic_store_explicit(chain, map, memory_order_release);
}

static const SharedMap *shared_map(const Build *build, RecordRef record)
{
    Shapes *shapes = build->shapes;
    Guard *guard = &build->worker->guard;
    uint32_t chain = record % shapes->map_chains;
    const SharedMap *map;
    while (!(map = find_map(&shapes->maps[chain], record))) {
        Sharing sharing = {.build = build_start(shapes, build->worker, record)};
        pthread_mutex_lock(&shapes->map_locks[chain % MAP_LOCKS]);
        bool published = guard_catch_all(guard, publish_map, &sharing);
        pthread_mutex_unlock(&shapes->map_locks[chain % MAP_LOCKS]);
        if (!published)
            guard_raise(guard, &guard->fault);
    }
    if (map->fault)
        guard_raise(guard, map->fault);
    return map;
}

static void move_frame(Build *build, const Transform *transform)
{
    build->frame = transform_compose(&build->frame, transform);
    double scale = fabs(transform_determinant(&build->frame));
    if (!(scale > 1 / (LARGEST_COORDINATE * LARGEST_COORDINATE) &&
          scale < LARGEST_COORDINATE * LARGEST_COORDINATE))
        build_fail(build, "is scaled out of range");
}

static void add_mapped_item(Build *build, RecordRef item);

static void add_shared(Build *build, RecordRef item)
{
    const IfcRecord *record = build_read(build, item, IFC_MAPPED_ITEM);
    Transform target = axes_operator(build, record, IfcMappedItem_MappingTarget);
    const SharedMap *map = shared_map(build, ifc_ref(record, IfcMappedItem_MappingSource));
    target = transform_compose(&target, &map->origin);
    move_frame(build, &target);
    build_spend(build, map->work);
    RESERVE(build->arena, build->body.parts, map->parts.count);
    EACH (shared, map->parts) {
        BodyPart *part = &build->body.parts.items[build->body.parts.count++];
        *part = shared->part;
        place_part(build, part, shared->bounds);
    }
    EACH (repair, map->repairs)
        build_note(build, *repair);
    EACH (inner, map->mapped_items)
        add_mapped_item(build, *inner);
}

static void add_mapped_item(Build *build, RecordRef item)
{
    RecordRef outer = build_enter(build, item);
    Transform frame = build->frame;
    uint32_t first = build->body.parts.count;
    /* What is measured has finer curves, which may follow its host's: it is its own. */
    if (build->options.measured) {
        Transform transform;
        RecordRef representation = mapped_source(build, item, &transform);
        move_frame(build, &transform);
        mapped_add_representation(build, representation);
    } else {
        add_shared(build, item);
    }
    style_paint(build, first, style_of_item(build, item));
    build->frame = frame;
    build_leave(build, outer);
}

void mapped_add_representation(Build *build, RecordRef representation)
{
    RefList items = mapped_items_of(build, representation);
    build_spend(build, items.count);
    EACH (item, items) {
        if (ifc_is(build->file, *item, IFC_MAPPED_ITEM)) {
            add_mapped_item(build, *item);
            continue;
        }
        uint32_t first = build->body.parts.count;
        item_add(build, *item);
        for (uint32_t i = first; i < build->body.parts.count; i++)
            place_part(build, &build->body.parts.items[i], bring_near(&build->body.parts.items[i]));
    }
}

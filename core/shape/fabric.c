/* A constrained Delaunay triangulation, in units of the surface's steps, whose long edges are halved. */
#include "shape/fabric.h"

#include "base/sort.h"
#include "base/table.h"

/* In steps: the longest edge that is left whole, and the size of cells that take one node at most. */
#define LONGEST_EDGE 1.4
#define CELL 0.5
#define NEGLIGIBLE 1e-9

/* Side i of the triangles runs from corner i to the next corner of its triangle. */
typedef struct {
    Build *build;
    Shell *shell;
    const Fabric *fabric;
    LIST(Vec2) places;
    IndexList points;         /* For each place, its point of the shell. */
    IndexList corners, twins; /* A side on the boundary has NO_INDEX for its twin. */
    IndexList doubtful;       /* Sides that may need a flip. */
    Table cells;
} Weave;

static uint32_t next_side(uint32_t side)
{
    return side % 3 == 2 ? side - 2 : side + 1;
}

static uint32_t side_before(uint32_t side)
{
    return side % 3 == 0 ? side + 2 : side - 1;
}

static Vec2 corner_place(const Weave *weave, uint32_t side)
{
    return weave->places.items[weave->corners.items[side]];
}

/* False if the cell is taken. */
static bool take_cell(Weave *weave, Vec2 place)
{
    uint64_t key = key_of_pair((uint32_t)lround(place.x / CELL), (uint32_t)lround(place.y / CELL));
    uint32_t *taken = table_entry(weave->build->arena, &weave->cells, key);
    bool vacant = *taken == NO_INDEX;
    *taken = 0;
    return vacant;
}

static uint32_t add_surface_point(const Weave *weave, Vec2 place)
{
    const Fabric *fabric = weave->fabric;
    const double *origin = fabric->nodes.items[0].uv.at;
    Uv uv = {{origin[0] + place.x * fabric->steps.at[0], origin[1] + place.y * fabric->steps.at[1]}};
    Vec3 point = build_checked(weave->build, surface_point(weave->build, fabric->surface, uv));
    return shell_add_point(weave->build->arena, weave->shell, point);
}

static void triangulate_loops(Weave *weave)
{
    Arena *arena = weave->build->arena;
    const Fabric *fabric = weave->fabric;
    const double *origin = fabric->nodes.items[0].uv.at;
    Shell flat = {.loop_ends = fabric->loop_ends};
    EACH (node, fabric->nodes) {
        Vec3 place = {(node->uv.at[0] - origin[0]) / fabric->steps.at[0],
                      (node->uv.at[1] - origin[1]) / fabric->steps.at[1], 0};
        PUSH(arena, flat.corners, shell_add_point(arena, &flat, build_checked(weave->build, place)));
    }
    shell_end_face(arena, &flat);
    Mesh mesh = mesh_from_shell(arena, &flat);
    weave->corners = mesh.indices;
    for (uint32_t i = 0; i < mesh.points.count; i++) {
        Vec2 place = {mesh.points.items[i].x, mesh.points.items[i].y};
        PUSH(arena, weave->places, place);
        PUSH(arena, weave->points,
             i < fabric->nodes.count ? fabric->nodes.items[i].point : add_surface_point(weave, place));
        take_cell(weave, place);
    }
}

static void pair_sides(Weave *weave, uint32_t side, uint32_t twin)
{
    weave->twins.items[side] = twin;
    if (twin != NO_INDEX) {
        weave->twins.items[twin] = side;
        PUSH(weave->build->arena, weave->doubtful, side);
    }
}

static void find_twins(Weave *weave)
{
    Arena *arena = weave->build->arena;
    const uint32_t *corners = weave->corners.items;
    Table first_sides = {0};
    RESERVE(arena, weave->twins, weave->corners.count);
    for (uint32_t side = 0; side < weave->corners.count; side++) {
        uint32_t from = corners[side], to = corners[next_side(side)];
        uint32_t *first =
            table_entry(arena, &first_sides, from < to ? key_of_pair(from, to) : key_of_pair(to, from));
        PUSH(arena, weave->twins, NO_INDEX);
        if (*first == NO_INDEX)
            *first = side;
        else if (corners[*first] == to && weave->twins.items[*first] == NO_INDEX && *first / 3 != side / 3)
            pair_sides(weave, side, *first);
    }
}

/* Whether the far corner is inside the circle round the side's triangle, and a flip leaves two triangles. */
static bool wants_flip(const Weave *weave, uint32_t side, uint32_t twin)
{
    Vec2 far = corner_place(weave, side_before(twin));
    Vec2 a = vec2_sub(corner_place(weave, side), far), b = vec2_sub(corner_place(weave, twin), far);
    Vec2 c = vec2_sub(corner_place(weave, side_before(side)), far);
    double inside = vec2_dot(a, a) * vec2_cross(b, c) + vec2_dot(b, b) * vec2_cross(c, a) +
                    vec2_dot(c, c) * vec2_cross(a, b);
    return inside > NEGLIGIBLE && vec2_cross(b, c) > NEGLIGIBLE && vec2_cross(c, a) > NEGLIGIBLE;
}

static void flip(Weave *weave, uint32_t side, uint32_t twin)
{
    uint32_t *corners = weave->corners.items;
    uint32_t own_outer = weave->twins.items[side_before(side)],
             far_outer = weave->twins.items[side_before(twin)];
    corners[side] = corners[side_before(twin)];
    corners[twin] = corners[side_before(side)];
    pair_sides(weave, side, far_outer);
    pair_sides(weave, twin, own_outer);
    pair_sides(weave, side_before(side), side_before(twin));
    PUSH(weave->build->arena, weave->doubtful, next_side(side));
    PUSH(weave->build->arena, weave->doubtful, next_side(twin));
}

static void flip_doubtful(Weave *weave)
{
    while (weave->doubtful.count) {
        build_spend(weave->build, WORK_OF_POINT);
        uint32_t side = weave->doubtful.items[--weave->doubtful.count], twin = weave->twins.items[side];
        if (twin != NO_INDEX && wants_flip(weave, side, twin))
            flip(weave, side, twin);
    }
}

/* Ends the side at `middle`. The rest of its triangle becomes a new one, whose first side is returned. */
static uint32_t split_triangle(Weave *weave, uint32_t side, uint32_t middle)
{
    Arena *arena = weave->build->arena;
    uint32_t added = weave->corners.count, next = next_side(side), outer = weave->twins.items[next];
    const uint32_t corners[] = {middle, weave->corners.items[next], weave->corners.items[side_before(side)]};
    for (int i = 0; i < 3; i++) {
        PUSH(arena, weave->corners, corners[i]);
        PUSH(arena, weave->twins, NO_INDEX);
    }
    weave->corners.items[next] = middle;
    pair_sides(weave, added + 1, outer);
    pair_sides(weave, added + 2, next);
    PUSH(arena, weave->doubtful, side_before(side));
    return added;
}

static bool split_if_long(Weave *weave, uint32_t side)
{
    uint32_t twin = weave->twins.items[side], middle = weave->places.count;
    if (twin == NO_INDEX || twin < side)
        return false;
    Vec2 from = corner_place(weave, side), along = vec2_sub(corner_place(weave, twin), from);
    Vec2 place = vec2_add(from, vec2_scale(along, 0.5));
    if (greater(fabs(along.x), fabs(along.y)) <= LONGEST_EDGE || !take_cell(weave, place))
        return false;
    build_spend(weave->build, 4 * WORK_OF_FACE);
    PUSH(weave->build->arena, weave->places, place);
    PUSH(weave->build->arena, weave->points, add_surface_point(weave, place));
    uint32_t own_rest = split_triangle(weave, side, middle), far_rest = split_triangle(weave, twin, middle);
    pair_sides(weave, side, far_rest);
    pair_sides(weave, twin, own_rest);
    flip_doubtful(weave);
    return true;
}

void fabric_add_faces(Build *build, Shell *shell, const Fabric *fabric)
{
    Weave weave = {.build = build, .shell = shell, .fabric = fabric};
    triangulate_loops(&weave);
    find_twins(&weave);
    flip_doubtful(&weave);
    for (bool split = true; split;) {
        split = false;
        build_spend(build, weave.corners.count);
        for (uint32_t side = 0, count = weave.corners.count; side < count; side++)
            split |= split_if_long(&weave, side);
    }
    for (uint32_t side = 0; side < weave.corners.count; side += 3) {
        const uint32_t *corners = weave.corners.items + side, *points = weave.points.items;
        uint32_t a = points[corners[0]], b = points[corners[1 + fabric->reversed]],
                 c = points[corners[2 - fabric->reversed]];
        if (a != b && b != c && c != a)
            shell_add_face(build->arena, shell, (uint32_t[]){a, b, c}, 3);
    }
}

#include "geom/mesh.h"

#include "geom/edges.h"
#include "geom/stitch.h"
#include "geom/tessellate.h"
#include "geom/tolerance.h"
#include "geom/triangulate.h"
#include "geom/weld.h"

/* The sine of the least turn that makes a corner convex rather than straight. */
#define LEAST_TURN 1e-7

static void add_fan(Arena *arena, Mesh *mesh, const uint32_t *points, uint32_t count)
{
    RESERVE(arena, mesh->indices, 3 * (size_t)count - 6);
    uint32_t *out = mesh->indices.items + mesh->indices.count;
    for (uint32_t i = 2; i < count; i++, out += 3) {
        out[0] = points[0];
        out[1] = points[i - 1];
        out[2] = points[i];
    }
    mesh->indices.count += 3 * count - 6;
}

/* Whether every triangle of the fan from the first corner faces the way of the loop, and has some width. */
static bool suits_fan(const Shell *shell, Range corners, Vec3 area)
{
    Vec3 first = shell_corner(shell, corners.first),
         previous = vec_sub(shell_corner(shell, corners.first + 1), first);
    Vec3 side = vec_cross(area, previous);
    double least = LEAST_TURN * LEAST_TURN * vec_dot(area, area);
    for (uint32_t corner = corners.first + 2; corner < corners.end; corner++) {
        Vec3 next = vec_sub(shell_corner(shell, corner), first);
        double turn = vec_dot(vec_cross(previous, next), area);
        if (turn <= 0 || turn * turn <= least * vec_dot(previous, previous) * vec_dot(next, next))
            return false;
        /* Past half a turn, the fan could come round and overlap itself. */
        if (corners.end - corners.first > 4 && vec_dot(side, next) <= 0)
            return false;
        previous = next;
    }
    return true;
}

/* The face seen along the axis that is nearest to its normal. */
static Region project_face(Arena *arena, const Shell *shell, uint32_t face, Vec3 area)
{
    int axis = vec_longest_axis(area), forward = vec_component(area, axis) >= 0;
    int u = (axis + 2 - forward) % 3, v = (axis + 1 + forward) % 3;
    Range loops = shell_face_loops(shell, face), corners = shell_face_corners(shell, face);
    Region region = {0};
    RESERVE(arena, region.points, corners.end - corners.first);
    for (uint32_t corner = corners.first; corner < corners.end; corner++) {
        Vec3 point = shell_corner(shell, corner);
        region.points.items[region.points.count++] = (Vec2){vec_component(point, u), vec_component(point, v)};
    }
    for (uint32_t loop = loops.first; loop < loops.end; loop++)
        PUSH(arena, region.loop_ends, shell->loop_ends.items[loop] - corners.first);
    return region;
}

/* Adds what the triangles since `first` lack for their outline to be the face's own. */
static void restore_edges(Arena *arena, Mesh *mesh, const Shell *shell, uint32_t face, uint32_t first)
{
    EdgeList edges = edges_of_loops(arena, shell, shell_face_loops(shell, face));
    for (uint32_t i = first; i < mesh->indices.count; i += 3)
        for (uint32_t k = 0; k < 3; k++)
            PUSH(arena, edges, {mesh->indices.items[i + (k + 1) % 3], mesh->indices.items[i + k]});
    edges_cancel(arena, &edges);
    Shell rest = {0};
    edges_add_loops(arena, &edges, &rest);
    for (uint32_t loop = 0; loop < rest.loop_ends.count; loop++) {
        Range corners = shell_loop_corners(&rest, loop);
        loop_span(arena, mesh->points.items, rest.corners.items + corners.first, corners.end - corners.first,
                  &mesh->indices);
    }
}

/* The point of the face's plane that project_face puts at `seen`. */
static Vec3 lift(Vec2 seen, Vec3 area, Vec3 on_plane)
{
    int axis = vec_longest_axis(area), forward = vec_component(area, axis) >= 0;
    Vec3 flat = vec_step(vec_scale(vec_axis((axis + 2 - forward) % 3), seen.x),
                         vec_axis((axis + 1 + forward) % 3), seen.y);
    return vec_step(flat, vec_axis(axis), vec_dot(vec_sub(on_plane, flat), area) / vec_component(area, axis));
}

/* The mesh's point for each of a tessellation's. Most crossings are only rounding, right at a corner. */
static uint32_t *place_points(Arena *arena, Mesh *mesh, const Shell *shell, uint32_t face, Vec3 area,
                              const Region *seen)
{
    Range corners = shell_face_corners(shell, face);
    Welder welder = welder_create(arena, seen->points.count, 10 * TOLERANCE_WELD);
    uint32_t *point_of = NEW(arena, uint32_t, seen->points.count),
             *first_at = NEW(arena, uint32_t, seen->points.count);
    for (uint32_t i = 0; i < seen->points.count; i++) {
        Vec2 at = seen->points.items[i];
        uint32_t known = welder.points.count, place = welder_add(&welder, (Vec3){at.x, at.y, 0});
        if (corners.first + i < corners.end) {
            point_of[i] = first_at[place] = shell->corners.items[corners.first + i];
        } else if (place != known) {
            point_of[i] = first_at[place];
        } else {
            point_of[i] = first_at[place] = mesh->points.count;
            PUSH(arena, mesh->points, lift(at, area, shell_corner(shell, corners.first)));
        }
    }
    return point_of;
}

static void add_tangled_face(Arena *arena, Mesh *mesh, const Shell *shell, uint32_t face, Vec3 area)
{
    uint32_t first = mesh->indices.count;
    if (vec_dot(area, area) > 0) {
        Region region = project_face(arena, shell, face, area);
        Tessellation found = tessellate(arena, &region, WINDING_POSITIVE, TESSELLATE_TRIANGLES);
        const uint32_t *point_of = place_points(arena, mesh, shell, face, area, &found.region);
        for (const uint32_t *at = found.indices.items; at < found.indices.items + found.indices.count;
             at += 3) {
            uint32_t triangle[3] = {point_of[at[0]], point_of[at[1]], point_of[at[2]]};
            if (triangle[0] != triangle[1] && triangle[1] != triangle[2] && triangle[2] != triangle[0])
                add_fan(arena, mesh, triangle, 3);
        }
    }
    restore_edges(arena, mesh, shell, face, first);
}

static bool add_sound_face(Arena *arena, Mesh *mesh, const Shell *shell, uint32_t face, Vec3 area)
{
    Range loops = shell_face_loops(shell, face), corners = shell_face_corners(shell, face);
    uint32_t usual_count = 3 * (corners.end - corners.first + 2 * (loops.end - loops.first) - 4);
    RESERVE(arena, mesh->indices, usual_count);

    ArenaMark mark = arena_mark(arena);
    Region region = project_face(arena, shell, face, area);
    uint32_t count, *triangles = NEW(arena, uint32_t, triangulate_room(&region));
    bool sound = triangulate(arena, &region, triangles, &count);
    uint32_t first = mesh->indices.count;
    for (uint32_t i = 0; sound && i < count; i++)
        PUSH(arena, mesh->indices, shell->corners.items[corners.first + triangles[i]]);
    /* Any other count means that points of the outline fell together. */
    if (sound && count != usual_count)
        restore_edges(arena, mesh, shell, face, first);
    else
        arena_rewind(arena, mark);
    return sound;
}

/* Slivers between each edge of a face and the corners that `split`, whose points are its corners, put into
 * it. */
static void add_slivers(Arena *arena, Mesh *mesh, const Shell *split, const uint32_t *given_ends,
                        const uint32_t *point_of)
{
    const uint32_t *corners = split->corners.items;
    for (uint32_t loop = 0; loop < split->loop_ends.count; loop++) {
        Range range = shell_loop_corners(split, loop);
        uint32_t from = corners[range.first];
        for (uint32_t i = range.first + 1; i < range.end; i++) {
            if (corners[i] == from + 1 && from + 1 < given_ends[loop])
                from++;
            else
                add_fan(arena, mesh,
                        (uint32_t[]){point_of[from], point_of[corners[range_next(range, i)]],
                                     point_of[corners[i]]},
                        3);
        }
    }
}

/* A face that touches itself may cross itself by a hair. With a corner put into the edge there, it is sound.
 */
static bool add_pinched_face(Arena *arena, Mesh *mesh, const Shell *shell, uint32_t face, Vec3 area)
{
    Range loops = shell_face_loops(shell, face), corners = shell_face_corners(shell, face);
    Shell own = {0};
    for (uint32_t corner = corners.first; corner < corners.end; corner++)
        PUSH(arena, own.corners, shell_add_point(arena, &own, shell_corner(shell, corner)));
    for (uint32_t loop = loops.first; loop < loops.end; loop++)
        PUSH(arena, own.loop_ends, shell->loop_ends.items[loop] - corners.first);
    shell_end_face(arena, &own);
    const uint32_t *given_ends = COPY(arena, own.loop_ends.items, own.loop_ends.count);
    const uint32_t *point_of = shell->corners.items + corners.first;
    if (!shell_split_open_edges(arena, &own, 2 * TOLERANCE_WELD))
        return false;
    Region region = project_face(arena, &own, 0, area);
    uint32_t count, *triangles = NEW(arena, uint32_t, triangulate_room(&region)), first = mesh->indices.count;
    if (!triangulate(arena, &region, triangles, &count))
        return false;
    for (uint32_t i = 0; i < count; i++)
        PUSH(arena, mesh->indices, point_of[own.corners.items[triangles[i]]]);
    add_slivers(arena, mesh, &own, given_ends, point_of);
    restore_edges(arena, mesh, shell, face, first);
    return true;
}

static void add_face(Arena *arena, Mesh *mesh, const Shell *shell, uint32_t face)
{
    Range loops = shell_face_loops(shell, face), corners = shell_face_corners(shell, face);
    uint32_t count = corners.end - corners.first;
    Vec3 area = count > 3 ? shell_face_area(shell, face) : (Vec3){0, 0, 0};
    if (count == 3 || (loops.end - loops.first == 1 && suits_fan(shell, corners, area)))
        add_fan(arena, mesh, shell->corners.items + corners.first, count);
    else if (!add_sound_face(arena, mesh, shell, face, area) &&
             !add_pinched_face(arena, mesh, shell, face, area))
        add_tangled_face(arena, mesh, shell, face, area);
}

Mesh mesh_from_shell(Arena *arena, const Shell *shell)
{
    Mesh mesh = {.points = {shell->points.items, shell->points.count, shell->points.count}};
    RESERVE(arena, mesh.indices,
            3 * ((size_t)shell->corners.count + 2 * shell->loop_ends.count - 4 * shell->face_ends.count));
    RESERVE(arena, mesh.face_ends, shell->face_ends.count);
    for (uint32_t face = 0; face < shell->face_ends.count; face++) {
        uint32_t before = mesh.indices.count;
        add_face(arena, &mesh, shell, face);
        if (mesh.indices.count > before)
            mesh.face_ends.items[mesh.face_ends.count++] = mesh.indices.count;
    }
    return mesh;
}

Mesh mesh_copy(Arena *arena, const Mesh *mesh)
{
    return (Mesh){LIST_COPY(arena, mesh->points), LIST_COPY(arena, mesh->indices),
                  LIST_COPY(arena, mesh->face_ends)};
}

Shell mesh_as_shell(Arena *arena, const Mesh *mesh)
{
    Shell shell = {.points = LIST_COPY(arena, mesh->points)};
    for (uint32_t i = 0; i < mesh->indices.count; i += 3)
        shell_add_face(arena, &shell, mesh->indices.items + i, 3);
    return shell;
}

static bool face_is_flat(const Shell *shell, uint32_t face)
{
    Range corners = shell_face_corners(shell, face);
    if (corners.end - corners.first == 3)
        return true;
    Vec3 first = shell_corner(shell, corners.first), normal = vec_unit(shell_face_area(shell, face));
    for (uint32_t corner = corners.first + 1; corner < corners.end; corner++)
        if (fabs(vec_dot(vec_sub(shell_corner(shell, corner), first), normal)) > TOLERANCE_FLAT)
            return false;
    return true;
}

Shell shell_with_flat_faces(Arena *arena, const Shell *shell)
{
    for (uint32_t face = 0; face < shell->face_ends.count; face++) {
        if (!face_is_flat(shell, face)) {
            Mesh mesh = mesh_from_shell(arena, shell);
            return mesh_as_shell(arena, &mesh);
        }
    }
    return *shell;
}

#include "geom/silhouette.h"

#include "geom/tolerance.h"

/* A face whose normal has less than this along the view is seen edge on. */
#define EDGE_ON 1e-5

/* The aspect that a face belongs to, or NULL. */
static Aspect *aspect_for(Silhouette *silhouette, Vec3 point, Vec3 normal)
{
    double facing = vec_dot(normal, silhouette->frame.y);
    if (fabs(facing) < EDGE_ON)
        return NULL;
    Aspect *aspect = &silhouette->aspects[facing > 0];
    if (aspect->region.loop_ends.count == 0) {
        aspect->first_point = point;
        aspect->first_normal = normal;
    }
    aspect->is_layered |=
        fabs(vec_dot(vec_sub(point, aspect->first_point), aspect->first_normal)) > TOLERANCE_TOUCH ||
        !are_parallel(normal, aspect->first_normal);
    return aspect;
}

/* Faces that look away are seen from behind, so their loops are turned. */
static void add_loop(Arena *arena, Silhouette *silhouette, Aspect *aspect, const Vec3 *points,
                     const uint32_t *indices, uint32_t count)
{
    Region *region = &aspect->region;
    RESERVE(arena, region->points, count);
    for (uint32_t i = 0; i < count; i++) {
        uint32_t corner = aspect == &silhouette->aspects[0] ? i : count - 1 - i;
        Vec3 seen = frame_coordinates(&silhouette->frame, points[indices ? indices[corner] : corner]);
        region->points.items[region->points.count++] = (Vec2){seen.x, seen.z};
    }
    region_end_loop(arena, region);
}

void silhouette_add_shell(Arena *arena, Silhouette *silhouette, const Shell *shell)
{
    for (uint32_t face = 0; face < shell->face_ends.count; face++) {
        Vec3 point = shell_corner(shell, shell_face_corners(shell, face).first);
        Aspect *aspect = aspect_for(silhouette, point, vec_unit(shell_face_area(shell, face)));
        Range loops = shell_face_loops(shell, face);
        for (uint32_t loop = loops.first; aspect && loop < loops.end; loop++) {
            Range corners = shell_loop_corners(shell, loop);
            add_loop(arena, silhouette, aspect, shell->points.items, shell->corners.items + corners.first,
                     corners.end - corners.first);
        }
    }
}

void silhouette_add_flakes(Arena *arena, Silhouette *silhouette, const FlakeList *flakes)
{
    EACH (flake, *flakes) {
        Aspect *aspect = aspect_for(silhouette, flake->centre, flake->normal);
        if (aspect)
            add_loop(arena, silhouette, aspect, flake->points, NULL, flake->count);
    }
}

/* Of a closed solid both aspects cover the same. An open surface may have only one. */
static const Aspect *simpler_aspect(const Silhouette *silhouette)
{
    const Aspect *near = &silhouette->aspects[0], *far = &silhouette->aspects[1];
    if (!near->region.loop_ends.count || !far->region.loop_ends.count)
        return near->region.loop_ends.count ? near : far;
    if (near->is_layered != far->is_layered)
        return near->is_layered ? far : near;
    return far->region.points.count < near->region.points.count ? far : near;
}

const Region *silhouette_loops(const Silhouette *silhouette)
{
    return &simpler_aspect(silhouette)->region;
}

double silhouette_area(Arena *scratch, const Silhouette *silhouette)
{
    const Aspect *aspect = simpler_aspect(silhouette);
    if (!aspect->is_layered)
        return region_area(&aspect->region);
    ArenaMark mark = arena_mark(scratch);
    Region merged = region_resolve(scratch, &aspect->region, WINDING_POSITIVE);
    double area = region_area(&merged);
    arena_rewind(scratch, mark);
    return area;
}

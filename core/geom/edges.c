#include "geom/edges.h"

EdgeList edges_of_loops(Arena *arena, const Shell *shell, Range loops)
{
    EdgeList edges = {0};
    if (loops.first == loops.end)
        return edges;
    RESERVE(arena, edges,
            shell->loop_ends.items[loops.end - 1] - shell_loop_corners(shell, loops.first).first);
    const uint32_t *points = shell->corners.items;
    for (uint32_t loop = loops.first; loop < loops.end; loop++) {
        Range corners = shell_loop_corners(shell, loop);
        for (uint32_t corner = corners.first; corner < corners.end; corner++)
            edges.items[edges.count++] = (Edge){points[corner], points[range_next(corners, corner)]};
    }
    return edges;
}

void edges_cancel(Arena *scratch, EdgeList *edges)
{
    ArenaMark mark = arena_mark(scratch);
    uint32_t count = edges->count;
    Keyed *sorted = NEW(scratch, Keyed, count);
    for (uint32_t i = 0; i < count; i++)
        sorted[i] =
            (Keyed){.key = edge_key(edges->items[i]), .value = edges->items[i].from < edges->items[i].to};
    sort_keyed(scratch, sorted, count);
    edges->count = 0;
    for (uint32_t i = 0; i < count;) {
        uint64_t key = sorted[i].key;
        int upward = 0;
        for (; i < count && sorted[i].key == key; i++)
            upward += sorted[i].value ? 1 : -1;
        uint32_t low = (uint32_t)(key >> 32), high = (uint32_t)key;
        for (; upward && low != high; upward += upward > 0 ? -1 : 1)
            edges->items[edges->count++] = upward > 0 ? (Edge){low, high} : (Edge){high, low};
    }
    arena_rewind(scratch, mark);
}

/* Marks an unused edge that leaves the point as used, and returns it. */
static const Keyed *take_edge_from(Keyed *sorted, uint32_t count, uint32_t point)
{
    uint32_t at = keyed_lower_bound(sorted, count, point);
    while (at < count && sorted[at].key == point && sorted[at].extra)
        at++;
    if (at == count || sorted[at].key != point)
        return NULL;
    sorted[at].extra = true;
    return &sorted[at];
}

void edges_add_loops(Arena *arena, const EdgeList *edges, Shell *shell)
{
    uint32_t count = edges->count;
    Keyed *sorted = NEW(arena, Keyed, count);
    for (uint32_t i = 0; i < count; i++)
        sorted[i] = (Keyed){.key = edges->items[i].from, .value = edges->items[i].to};
    sort_keyed(arena, sorted, count);
    RESERVE(arena, shell->corners, count);
    for (uint32_t i = 0; i < count; i++) {
        if (sorted[i].extra)
            continue;
        sorted[i].extra = true;
        for (const Keyed *edge = &sorted[i]; edge;) {
            shell->corners.items[shell->corners.count++] = (uint32_t)edge->key;
            edge = edge->value == sorted[i].key ? NULL : take_edge_from(sorted, count, edge->value);
        }
        shell_end_loop(arena, shell);
    }
}

double loop_span(Arena *arena, const Vec3 *points, uint32_t *corners, uint32_t count, IndexList *triangles)
{
    enum { MOST_TRIED = 128 };
    double area = 0;
    for (; count >= 3; count--) {
        uint32_t best = 0;
        double least = INFINITY;
        for (uint32_t i = count > MOST_TRIED ? count - MOST_TRIED : 0; i < count; i++) {
            Vec3 tip = points[corners[i]], before = points[corners[(i + count - 1) % count]];
            double size =
                vec_length(vec_cross(vec_sub(before, tip), vec_sub(points[corners[(i + 1) % count]], tip)));
            best = size < least ? i : best;
            least = lesser(size, least);
        }
        for (uint32_t k = 0; k < 3; k++)
            PUSH(arena, *triangles, corners[(best + count - 1 + k) % count]);
        memmove(corners + best, corners + best + 1, (count - best - 1) * sizeof *corners);
        area += least / 2;
    }
    return area;
}

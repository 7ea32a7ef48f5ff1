#include "geom/mend.h"

#include "geom/edges.h"
#include "geom/stitch.h"
#include "geom/tolerance.h"
#include "geom/weld.h"

static void reverse_face(Shell *shell, uint32_t face)
{
    Range loops = shell_face_loops(shell, face);
    for (uint32_t loop = loops.first; loop < loops.end; loop++)
        shell_reverse_loop(shell, loop);
}

static void wind_holes(Shell *shell)
{
    if (shell->loop_ends.count == shell->face_ends.count)
        return;
    for (uint32_t face = 0; face < shell->face_ends.count; face++) {
        Range loops = shell_face_loops(shell, face);
        if (loops.end - loops.first == 1)
            continue;
        uint32_t outline = loops.first;
        Vec3 largest = {0, 0, 0};
        for (uint32_t loop = loops.first; loop < loops.end; loop++) {
            Vec3 area = shell_loop_area(shell, loop);
            if (vec_dot(area, area) > vec_dot(largest, largest)) {
                largest = area;
                outline = loop;
            }
        }
        for (uint32_t loop = loops.first; loop < loops.end; loop++)
            if (loop != outline && vec_dot(shell_loop_area(shell, loop), largest) > 0)
                shell_reverse_loop(shell, loop);
    }
}

/* Sets that are joined step by step. `flipped` says whether a member is the reverse of its parent. */
typedef struct {
    uint32_t parent;
    bool flipped;
} Link;

static Link *links_create(Arena *arena, uint32_t count)
{
    Link *links = NEW(arena, Link, count);
    for (uint32_t i = 0; i < count; i++)
        links[i] = (Link){i, false};
    return links;
}

static inline Link find_root(Link *links, uint32_t member)
{
    bool flipped = false;
    while (links[member].parent != member) {
        Link parent = links[links[member].parent];
        links[member] = (Link){parent.parent, links[member].flipped != parent.flipped};
        flipped ^= links[member].flipped;
        member = parent.parent;
    }
    return (Link){member, flipped};
}

static inline void join(Link *links, uint32_t a, uint32_t b, bool opposed)
{
    Link root_a = find_root(links, a), root_b = find_root(links, b);
    bool flipped = root_a.flipped ^ root_b.flipped ^ opposed;
    if (root_a.parent < root_b.parent)
        links[root_b.parent] = (Link){root_a.parent, flipped};
    else if (root_b.parent < root_a.parent)
        links[root_a.parent] = (Link){root_b.parent, flipped};
}

/* Makes neighbours agree across every edge that just two faces share, turning the fewer. */
static bool align_faces(Arena *arena, Shell *shell, const BundleList *bundles)
{
    ArenaMark mark = arena_mark(arena);
    uint32_t faces = shell->face_ends.count;
    uint32_t *face_of = NEW(arena, uint32_t, shell->corners.count);
    for (uint32_t face = 0; face < faces; face++) {
        Range corners = shell_face_corners(shell, face);
        for (uint32_t i = corners.first; i < corners.end; i++)
            face_of[i] = face;
    }
    Link *links = links_create(arena, faces);
    EACH (bundle, *bundles)
        if (bundle->count == 2)
            join(links, face_of[bundle->first], face_of[bundle->last], bundle->surplus != 0);
    int *votes = NEW_ZEROED(arena, int, faces);
    for (uint32_t face = 0; face < faces; face++) {
        Link root = find_root(links, face);
        votes[root.parent] += root.flipped ? 1 : -1;
    }
    bool turned = false;
    for (uint32_t face = 0; face < faces; face++) {
        Link root = find_root(links, face);
        if (root.flipped != (votes[root.parent] > 0)) {
            reverse_face(shell, face);
            turned = true;
        }
    }
    arena_rewind(arena, mark);
    return turned;
}

typedef struct {
    Box bounds;
    double volume;
    bool turn;
} Piece;

/* Numbers the connected pieces, and returns the piece of each point. */
static uint32_t *find_pieces(Arena *arena, const Shell *shell, uint32_t *count)
{
    Link *links = links_create(arena, shell->points.count);
    for (uint32_t face = 0; face < shell->face_ends.count; face++) {
        Range corners = shell_face_corners(shell, face);
        for (uint32_t corner = corners.first + 1; corner < corners.end; corner++)
            join(links, shell->corners.items[corners.first], shell->corners.items[corner], false);
    }
    uint32_t *piece_of = NEW(arena, uint32_t, shell->points.count);
    for (uint32_t point = 0; point < shell->points.count; point++)
        piece_of[point] = links[point].parent == point ? (*count)++ : piece_of[links[point].parent];
    return piece_of;
}

static bool encloses(Box outer, Box inner)
{
    Vec3 below = vec_sub(inner.low, outer.low), above = vec_sub(outer.high, inner.high);
    return lesser(lesser(lesser(below.x, below.y), lesser(below.z, above.x)), lesser(above.y, above.z)) > 0;
}

/* A piece within a larger one that faces the other way is its cavity, and turns with it. */
static bool needs_turning(const Piece *pieces, uint32_t count, const Piece *piece)
{
    enum { MOST_NESTED_PIECES = 2000 };
    const Piece *outermost = piece;
    for (uint32_t i = 0; i < count && count <= MOST_NESTED_PIECES; i++)
        if (encloses(pieces[i].bounds, piece->bounds) && fabs(pieces[i].volume) > fabs(outermost->volume))
            outermost = &pieces[i];
    Vec3 size = box_size(outermost->bounds);
    return outermost->volume < -TOLERANCE_WELD * vec_dot(size, size);
}

static bool turn_outward(Arena *arena, Shell *shell)
{
    ArenaMark mark = arena_mark(arena);
    uint32_t count = 0, *piece_of = find_pieces(arena, shell, &count);
    Piece *pieces = NEW(arena, Piece, count);
    for (uint32_t i = 0; i < count; i++)
        pieces[i] = (Piece){.bounds = BOX_EMPTY};
    for (uint32_t point = 0; point < shell->points.count; point++)
        pieces[piece_of[point]].bounds = box_add(pieces[piece_of[point]].bounds, shell->points.items[point]);
    for (uint32_t loop = 0; loop < shell->loop_ends.count; loop++) {
        Piece *piece = &pieces[piece_of[shell->corners.items[shell->loop_ends.items[loop] - 1]]];
        piece->volume += shell_loop_volume(shell, loop, piece->bounds.low);
    }
    bool turned = false;
    for (uint32_t i = 0; i < count; i++) {
        pieces[i].turn = needs_turning(pieces, count, &pieces[i]);
        turned |= pieces[i].turn;
    }
    for (uint32_t loop = 0; turned && loop < shell->loop_ends.count; loop++)
        if (pieces[piece_of[shell->corners.items[shell->loop_ends.items[loop] - 1]]].turn)
            shell_reverse_loop(shell, loop);
    arena_rewind(arena, mark);
    return turned;
}

static bool runs_beside(const Shell *shell, Edge edge, Vec3 point)
{
    Vec3 from = shell->points.items[edge.from], along = vec_sub(shell->points.items[edge.to], from);
    double share = clamped(vec_dot(vec_sub(point, from), along) / vec_dot(along, along), 0, 1);
    Vec3 gap = vec_sub(vec_step(from, along, share), point);
    return vec_dot(gap, gap) <= 4 * TOLERANCE_TOUCH * TOLERANCE_TOUCH;
}

/* At a seam, another open edge runs beside each. A few tries tell most surfaces with a real gap. */
static bool has_gap(Arena *arena, const Shell *shell, const EdgeList *edges, const BundleList *bundles)
{
    enum { TRIES = 4 };
    EdgeList open = {0};
    EACH (bundle, *bundles)
        if (bundle->count % 2)
            PUSH(arena, open, edges->items[bundle->first]);
    for (uint32_t tried = 0; tried < open.count; tried += open.count / TRIES + 1) {
        Vec3 middle = vec_lerp(shell->points.items[open.items[tried].from],
                               shell->points.items[open.items[tried].to], 0.5);
        uint32_t other = 0;
        while (other < open.count && (other == tried || !runs_beside(shell, open.items[other], middle)))
            other++;
        if (other == open.count)
            return true;
    }
    return false;
}

/* A face that is given twice, or stands inside the solid, is the third at each of its edges. */
static bool drop_surplus_faces(Shell *shell, BundleList *bundles)
{
    bool dropped = false;
    for (uint32_t face = shell->face_ends.count; face-- > 0;) {
        Range corners = shell_face_corners(shell, face);
        uint32_t corner = corners.first;
        for (; corner < corners.end; corner++) {
            uint32_t faces_here = bundles->items[bundles->bundle_of[corner]].count;
            if (faces_here == 1 || faces_here % 2 == 0)
                break;
        }
        if (corner < corners.end)
            continue;
        for (corner = corners.first; corner < corners.end; corner++) {
            bundles->items[bundles->bundle_of[corner]].count--;
            shell->corners.items[corner] = 0;
        }
        dropped = true;
    }
    if (dropped)
        shell_renumber(shell, NULL);
    return dropped;
}

/* Tries the gentle steps first. Returns whether they closed it. */
static bool stitch(Arena *arena, Shell *shell, Mending *mending)
{
    mending->stitched = shell_weld_open_edges(arena, shell, TOLERANCE_TOUCH);
    if (!shell_is_closed(shell))
        mending->stitched |= shell_split_open_edges(arena, shell, TOLERANCE_TOUCH);
    if (shell_is_closed(shell))
        return true;
    EdgeList edges = edges_of_shell(arena, shell);
    BundleList bundles = edges_bundle(arena, &edges);
    mending->turned |= align_faces(arena, shell, &bundles);
    mending->stitched |= shell_fill_cracks(arena, shell, TOLERANCE_TOUCH);
    return shell_is_closed(shell);
}

/* A surface that stays open is left as it was. */
static Mending close_shell(Arena *arena, Shell *shell)
{
    ArenaMark mark = arena_mark(arena);
    Shell trial = shell_copy(arena, shell);
    EdgeList edges = edges_of_shell(arena, &trial);
    BundleList bundles = edges_bundle(arena, &edges);
    Mending mending = {.closed = true, .thinned = drop_surplus_faces(&trial, &bundles)};
    if (mending.thinned) {
        edges = edges_of_shell(arena, &trial);
        bundles = edges_bundle(arena, &edges);
    }
    if (has_gap(arena, &trial, &edges, &bundles)) {
        arena_rewind(arena, mark);
        return (Mending){0};
    }
    mending.turned = align_faces(arena, &trial, &bundles);
    if (!shell_is_closed(&trial) && !stitch(arena, &trial, &mending))
        return (Mending){0};
    *shell = trial;
    return mending;
}

Mending shell_mend(Arena *arena, Shell *shell)
{
    wind_holes(shell);
    Mending mending = {.closed = shell_is_closed(shell)};
    if (!mending.closed) {
        shell_weld(arena, shell, TOLERANCE_WELD);
        mending = shell_is_closed(shell) ? (Mending){.closed = true} : close_shell(arena, shell);
    }
    shell_drop_unused_points(arena, shell);
    if (mending.closed)
        mending.turned |= turn_outward(arena, shell);
    return mending;
}

#include "shape/chart.h"

#include "shape/fabric.h"

/* The share of a period that is taken for no turn at all. */
#define NO_TURN 1e-4

typedef struct {
    NodeList nodes;
    int axis, winding; /* If it runs round the surface: along which parameter, and 1 or -1. */
} Ring;

typedef struct {
    Build *build;
    Shell *shell;
    const Surface *surface;
    LIST(Ring) rings;
    Uv steps;
} Chart;

static double period_of(const Chart *chart, int axis)
{
    return chart->surface->period.at[axis];
}

/* `value`, moved by whole periods to be nearest to `near`. */
static double nearest_turn(double value, double near, double period)
{
    return period > 0 ? near + remainder(value - near, period) : value;
}

/* The same, but to be the first beyond `from` in the direction 1 or -1. */
static double next_turn(double value, double from, int direction, double period)
{
    return nearest_turn(value, from + direction * period * (0.5 + NO_TURN), period);
}

/* Where the face lies from a boundary that runs along an axis in this direction: 1 or -1 on the other axis.
 */
static int side_of(int axis, int direction)
{
    return axis ? -direction : direction;
}

/* The parameter that makes no difference here, as at a pole or an apex; or -1. */
static int free_axis(const Chart *chart, Uv uv)
{
    const Surface *surface = chart->surface;
    for (int axis = 0; axis < 2; axis++) {
        double range = surface->high.at[axis] - surface->low.at[axis];
        if (isinf(range))
            continue;
        Vec3 point = surface_point(chart->build, surface, uv);
        bool still = true;
        for (int i = 0; i < 3 && still; i++) {
            Uv other = uv;
            other.at[axis] = surface->low.at[axis] + range * i / 3;
            still = vec_distance(surface_point(chart->build, surface, other), point) <= TOLERANCE_TOUCH;
        }
        if (still)
            return axis;
    }
    return -1;
}

static Node unwrapped(const Chart *chart, Node node, Node before)
{
    for (int axis = 0; axis < 2; axis++)
        node.uv.at[axis] = nearest_turn(node.uv.at[axis], before.uv.at[axis], period_of(chart, axis));
    return node;
}

/* A pole is a whole side of the chart: the ring arrives at one place on it and leaves from another. */
static void pass_pole(const Chart *chart, Ring *ring, Node pole, int axis, Node next)
{
    Node before = ring->nodes.items[ring->nodes.count - 1];
    pole = unwrapped(chart, pole, before);
    pole.uv.at[axis] = before.uv.at[axis];
    PUSH(chart->build->arena, ring->nodes, pole);
    int direction = side_of(axis, before.uv.at[!axis] > pole.uv.at[!axis] ? 1 : -1);
    pole.uv.at[axis] = next_turn(next.uv.at[axis], before.uv.at[axis], direction, period_of(chart, axis));
    PUSH(chart->build->arena, ring->nodes, pole);
}

static Ring lay_flat(const Chart *chart, const IndexList *loop)
{
    Arena *arena = chart->build->arena;
    uint32_t count = loop->count, start = 0;
    Node *nodes = NEW(arena, Node, count);
    int *poles = NEW(arena, int, count);
    for (uint32_t i = count; i-- > 0;) {
        uint32_t point = loop->items[i];
        nodes[i] =
            (Node){surface_locate(chart->build, chart->surface, chart->shell->points.items[point]), point};
        poles[i] = free_axis(chart, nodes[i].uv);
        start = poles[i] < 0 ? i : start;
    }
    Ring ring = {0};
    PUSH(arena, ring.nodes, nodes[start]);
    for (uint32_t step = 1; step <= count; step++) {
        uint32_t i = (start + step) % count;
        if (poles[i] >= 0 && step < count)
            pass_pole(chart, &ring, nodes[i], poles[i], nodes[(i + 1) % count]);
        else
            PUSH(arena, ring.nodes, unwrapped(chart, nodes[i], ring.nodes.items[ring.nodes.count - 1]));
    }
    /* The last node is the first again, and shows whether the ring ran round. */
    Node back = ring.nodes.items[--ring.nodes.count];
    for (int axis = 0; axis < 2; axis++) {
        double gone = back.uv.at[axis] - nodes[start].uv.at[axis];
        if (period_of(chart, axis) > 0 && fabs(gone) > period_of(chart, axis) / 2)
            ring = (Ring){ring.nodes, axis, gone > 0 ? 1 : -1};
    }
    return ring;
}

typedef struct {
    Uv low, high;
} Extent;

#define NO_EXTENT ((Extent){{{INFINITY, INFINITY}}, {{-INFINITY, -INFINITY}}})

static Extent extent_with(Extent extent, const NodeList *nodes)
{
    EACH (node, *nodes) {
        for (int axis = 0; axis < 2; axis++) {
            extent.low.at[axis] = lesser(extent.low.at[axis], node->uv.at[axis]);
            extent.high.at[axis] = greater(extent.high.at[axis], node->uv.at[axis]);
        }
    }
    return extent;
}

static double middle_of(const NodeList *nodes, int axis)
{
    Extent extent = extent_with(NO_EXTENT, nodes);
    return (extent.low.at[axis] + extent.high.at[axis]) / 2;
}

static void shift(const NodeList *nodes, int axis, double by)
{
    EACH (node, *nodes)
        node->uv.at[axis] += by;
}

static void reverse(const NodeList *nodes)
{
    REVERSE(nodes->items, nodes->count);
}

/* Takes out of the chart a ring that runs round, or else one that is only a pole. It is empty if there is
 * none. */
static Ring take_rim(Chart *chart)
{
    Ring *found = NULL;
    EACH (ring, chart->rings)
        if (ring->winding ||
            (!found && ring->nodes.count == 1 && free_axis(chart, ring->nodes.items[0].uv) >= 0))
            found = ring;
    if (!found)
        return (Ring){0};
    Ring rim = *found;
    *found = chart->rings.items[--chart->rings.count];
    return rim;
}

/* The pole at one end of the other axis, as a ring; empty if the surface has none there. */
static Ring pole_at(const Chart *chart, int axis, int side)
{
    Ring ring = {.axis = axis};
    Uv uv = side > 0 ? chart->surface->high : chart->surface->low;
    if (isfinite(uv.at[0] + uv.at[1]) && free_axis(chart, uv) == axis) {
        Vec3 point = build_checked(chart->build, surface_point(chart->build, chart->surface, uv));
        PUSH(chart->build->arena, ring.nodes,
             (Node){uv, shell_add_point(chart->build->arena, chart->shell, point)});
    }
    return ring;
}

/* The node of the rim from which a seam is furthest from every hole. */
static uint32_t seam_start(const Chart *chart, const Ring *rim)
{
    double *room = NEW(chart->build->arena, double, rim->nodes.count), period = period_of(chart, rim->axis);
    for (uint32_t i = 0; i < rim->nodes.count; i++)
        room[i] = period;
    EACH (hole, chart->rings) {
        build_spend(chart->build, rim->nodes.count);
        Extent extent = extent_with(NO_EXTENT, &hole->nodes);
        double low = extent.low.at[rim->axis], half = (extent.high.at[rim->axis] - low) / 2;
        for (uint32_t i = 0; i < rim->nodes.count; i++)
            room[i] = lesser(
                room[i], fabs(remainder(rim->nodes.items[i].uv.at[rim->axis] - low - half, period)) - half);
    }
    uint32_t best = 0;
    for (uint32_t i = 1; i < rim->nodes.count; i++)
        best = room[i] > room[best] ? i : best;
    return best;
}

static uint32_t node_nearest(const Chart *chart, const Ring *rim, Uv to)
{
    uint32_t best = 0;
    double least = INFINITY;
    for (uint32_t i = 0; i < rim->nodes.count; i++) {
        const double *at = rim->nodes.items[i].uv.at;
        double distance = fabs(remainder(at[rim->axis] - to.at[rim->axis], period_of(chart, rim->axis))) /
                              chart->steps.at[rim->axis] +
                          NO_TURN * fabs(at[!rim->axis] - to.at[!rim->axis]) / chart->steps.at[!rim->axis];
        best = distance < least ? i : best;
        least = lesser(distance, least);
    }
    return best;
}

/* Once round the rim, from a node to the same node a period on; it starts nearest to `near`. */
static NodeList unroll(const Chart *chart, const Ring *rim, uint32_t start, double near)
{
    NodeList nodes = {0};
    RESERVE(chart->build->arena, nodes, rim->nodes.count + 1);
    double period = period_of(chart, rim->axis), first = rim->nodes.items[start].uv.at[rim->axis];
    for (uint32_t i = start; i <= start + rim->nodes.count; i++) {
        Node node = rim->nodes.items[i % rim->nodes.count];
        node.uv.at[rim->axis] += i >= rim->nodes.count ? rim->winding * period : 0;
        PUSH(chart->build->arena, nodes, node);
    }
    shift(&nodes, rim->axis, (rim->nodes.count == 1 ? near : nearest_turn(first, near, period)) - first);
    return nodes;
}

/* Adds the nodes between two, a step apart. They are new points of the shell, unless the two are one pole. */
static void add_between(const Chart *chart, NodeList *nodes, Node from, Node to)
{
    Build *build = chart->build;
    double u = to.uv.at[0] - from.uv.at[0], v = to.uv.at[1] - from.uv.at[1];
    uint32_t chords = whole_chords(greater(fabs(u) / chart->steps.at[0], fabs(v) / chart->steps.at[1]));
    build_spend(build, chords);
    for (uint32_t i = 1; i < chords; i++) {
        Node node = {{{from.uv.at[0] + u * i / chords, from.uv.at[1] + v * i / chords}}, from.point};
        if (from.point != to.point)
            node.point = shell_add_point(build->arena, chart->shell,
                                         build_checked(build, surface_point(build, chart->surface, node.uv)));
        PUSH(build->arena, *nodes, node);
    }
}

/* One ring round a band: along one rim, over a seam, back along the other rim, and back over the seam. */
static Ring cut_open(const Chart *chart, const Ring *first, const Ring *second)
{
    Arena *arena = chart->build->arena;
    uint32_t start = seam_start(chart, first);
    Ring ring = {.nodes = unroll(chart, first, start, first->nodes.items[start].uv.at[first->axis])};
    Node end = ring.nodes.items[ring.nodes.count - 1];
    NodeList far = unroll(chart, second, node_nearest(chart, second, end.uv), end.uv.at[first->axis]),
             seam = {0};
    add_between(chart, &seam, end, far.items[0]);
    EACH (node, seam)
        PUSH(arena, ring.nodes, *node);
    EACH (node, far)
        PUSH(arena, ring.nodes, *node);
    shift(&seam, first->axis, -first->winding * period_of(chart, first->axis));
    reverse(&seam);
    EACH (node, seam)
        PUSH(arena, ring.nodes, *node);
    return ring;
}

static void choose_steps(Chart *chart, Extent extent)
{
    for (int axis = 0; axis < 2; axis++)
        if (!isnormal(extent.high.at[axis] - extent.low.at[axis]))
            extent.high.at[axis] = extent.low.at[axis] + TOLERANCE_WELD;
    chart->steps = surface_steps(chart->build, chart->surface, extent.low, extent.high);
    if (!isnormal(chart->steps.at[0]) || !isnormal(chart->steps.at[1]))
        build_fail(chart->build, "does not lie on its surface");
}

/* Gives a face that runs round its surface two rims that face each other; a pole serves as one. */
static void complete_rims(const Chart *chart, Ring *first, Ring *second)
{
    if (!first->winding) {
        int axis = period_of(chart, 0) > 0 ? 0 : 1;
        *first = pole_at(chart, axis, -side_of(axis, 1));
        *second = (Ring){0};
        first->winding = 1;
    }
    int axis = first->axis, side = side_of(axis, first->winding);
    if (!second->nodes.count)
        *second = pole_at(chart, axis, side);
    if (!second->nodes.count && first->nodes.count > 1)
        *second = pole_at(chart, axis, -side);
    if (!first->nodes.count || !second->nodes.count || (second->winding && second->axis != axis))
        build_fail(chart->build, "has bounds that enclose no part of its surface");
    if (second->winding == first->winding)
        reverse(&second->nodes);
    *second = (Ring){second->nodes, axis, -first->winding};
    double across = middle_of(&second->nodes, !axis);
    shift(&second->nodes, !axis,
          next_turn(across, middle_of(&first->nodes, !axis), side, period_of(chart, !axis)) - across);
}

static double area_of(const NodeList *nodes)
{
    const Node *at = nodes->items;
    double twice = 0;
    for (uint32_t i = 2; i < nodes->count; i++)
        twice += (at[i - 1].uv.at[0] - at->uv.at[0]) * (at[i].uv.at[1] - at->uv.at[1]) -
                 (at[i - 1].uv.at[1] - at->uv.at[1]) * (at[i].uv.at[0] - at->uv.at[0]);
    return twice / 2;
}

/* Takes the ring round the whole face out of the chart, which leaves the holes. */
static Ring take_outline(Chart *chart)
{
    Ring first = take_rim(chart), second = take_rim(chart);
    if (first.winding || !chart->rings.count) {
        complete_rims(chart, &first, &second);
        Extent extent = extent_with(extent_with(NO_EXTENT, &first.nodes), &second.nodes);
        extent.high.at[first.axis] = extent.low.at[first.axis] + period_of(chart, first.axis);
        choose_steps(chart, extent);
        return cut_open(chart, &first, &second);
    }
    Ring *largest = chart->rings.items;
    double most = 0;
    EACH (ring, chart->rings) {
        double area = fabs(area_of(&ring->nodes));
        largest = area > most ? ring : largest;
        most = greater(area, most);
    }
    Ring outline = *largest;
    *largest = chart->rings.items[--chart->rings.count];
    choose_steps(chart, extent_with(NO_EXTENT, &outline.nodes));
    return outline;
}

static void add_ring(const Chart *chart, Fabric *fabric, const NodeList *nodes)
{
    for (uint32_t i = 0; i < nodes->count; i++) {
        Node node = nodes->items[i], next = nodes->items[(i + 1) % nodes->count];
        PUSH(chart->build->arena, fabric->nodes, node);
        if (node.point == next.point)
            add_between(chart, &fabric->nodes, node, next);
    }
    PUSH(chart->build->arena, fabric->loop_ends, fabric->nodes.count);
}

void chart_add_face(Build *build, Shell *shell, const CurvedFace *face)
{
    Chart chart = {.build = build, .shell = shell, .surface = face->surface};
    EACH (loop, face->loops)
        PUSH(build->arena, chart.rings, lay_flat(&chart, loop));
    Ring outline = take_outline(&chart);
    if (outline.nodes.count < 3)
        return;
    /* Where the file's senses disagree, the bounds are right: they are what the neighbours meet. */
    bool clockwise = area_of(&outline.nodes) < 0;
    if (clockwise)
        reverse(&outline.nodes);
    Fabric fabric = {.surface = face->surface, .steps = chart.steps, .reversed = face->reversed != clockwise};
    add_ring(&chart, &fabric, &outline.nodes);
    const double middle[] = {middle_of(&outline.nodes, 0), middle_of(&outline.nodes, 1)};
    EACH (hole, chart.rings) {
        if (hole->winding)
            build_fail(build, "has more than two bounds that run round its surface");
        for (int axis = 0; axis < 2; axis++) {
            double own = middle_of(&hole->nodes, axis);
            shift(&hole->nodes, axis, nearest_turn(own, middle[axis], period_of(&chart, axis)) - own);
        }
        if (area_of(&hole->nodes) > 0)
            reverse(&hole->nodes);
        if (hole->nodes.count >= 3)
            add_ring(&chart, &fabric, &hole->nodes);
    }
    fabric_add_faces(build, shell, &fabric);
}

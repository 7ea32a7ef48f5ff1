#include "geom/carving.h"

#include "geom/tolerance.h"

enum { MOST_CUTTERS_IN_A_CELL = 4 };

typedef struct {
    Arena *arena;
    Carving *carving;
    const Tool *tools;
} Sorter;

bool carving_cell_in_tool(const Carving *carving, const Cell *cell, uint32_t tool)
{
    for (uint32_t i = cell->count; i-- > 0 && cell->items[i] >= carving->partition.subject_count;)
        if (carving->tool_of[cell->items[i]] == tool)
            return true;
    return false;
}

static bool is_subtracted(const Sorter *sorter, const Cell *cell)
{
    for (uint32_t i = cell->count; i-- > 0 && cell->items[i] >= sorter->carving->partition.subject_count;)
        if (sorter->tools[sorter->carving->tool_of[cell->items[i]]].subtracts)
            return true;
    return false;
}

static Flake flake_of(Arena *arena, const Partition *partition, Side side)
{
    uint32_t count = side.facet->polygon.count;
    Vec3 *points = NEW(arena, Vec3, count), sum = {0, 0, 0};
    for (uint32_t i = 0; i < count; i++) {
        points[i] = vec_add(side_corner(side, i), partition->origin);
        sum = vec_add(sum, points[i]);
    }
    Flake flake = {points, count, side_normal(partition, side), .centre = vec_scale(sum, 1.0 / count)};
    flake.area = vec_dot(polygon_area(points, count), flake.normal);
    flake.is_exposed = side_beyond(side)->count == 0;
    flake.is_sliver = flake.area <= TOLERANCE_TOUCH * vec_length(box_size(points_bounds(points, count)));
    return flake;
}

static void note_overlaps(Sorter *sorter, Side side, const Cell *cell, uint32_t tool)
{
    Carving *carving = sorter->carving;
    uint32_t subjects = carving->partition.subject_count;
    bool has_two_tools = cell->count >= 2 && cell->items[cell->count - 2] >= subjects;
    if (!has_two_tools || flake_of(sorter->arena, &carving->partition, side).is_sliver)
        return;
    for (uint32_t i = cell->count; i-- > 0 && cell->items[i] >= subjects;) {
        uint32_t other = carving->tool_of[cell->items[i]];
        if (other != tool && sorter->tools[other].subtracts &&
            (carving->overlaps[tool] == NO_TOOL || carving->overlaps[other] == NO_TOOL)) {
            carving->overlaps[tool] = other;
            carving->overlaps[other] = tool;
        }
    }
}

/* Adds the side to each surface that it is part of. */
static void sort_side(Sorter *sorter, Side side)
{
    Carving *carving = sorter->carving;
    const Cell *cell = side.of_front ? side.facet->front : side.facet->back, *beyond = side_beyond(side);
    bool is_gone = is_subtracted(sorter, cell);
    uint32_t previous_tool = NO_TOOL;
    EACH (operand, *cell) {
        if (*operand < carving->partition.subject_count) {
            carving->is_cut[*operand] |= is_gone;
            if (!is_gone && (!cell_has(beyond, *operand) || is_subtracted(sorter, beyond)))
                PUSH(sorter->arena, carving->left[*operand], side);
            continue;
        }
        uint32_t tool = carving->tool_of[*operand];
        if (tool != previous_tool && !carving_cell_in_tool(carving, beyond, tool)) {
            PUSH(sorter->arena, carving->taken[tool], side);
            if (sorter->tools[tool].subtracts)
                note_overlaps(sorter, side, cell, tool);
        }
        previous_tool = tool;
    }
}

static Operands list_operands(Arena *arena, const Shell *solids, uint32_t solid_count, const Tool *tools,
                              uint32_t tool_count, uint32_t **tool_of)
{
    uint32_t total = solid_count;
    for (uint32_t tool = 0; tool < tool_count; tool++)
        total += tools[tool].count;
    Shell *shells = NEW(arena, Shell, total);
    *tool_of = NEW(arena, uint32_t, total);
    Operands operands = {shells, solid_count, solid_count, solid_count, MOST_CUTTERS_IN_A_CELL, BOX_EMPTY};
    for (uint32_t i = 0; i < solid_count; i++) {
        shells[i] = solids[i];
        operands.bounds = box_join(operands.bounds, shell_bounds(&solids[i]));
    }
    for (int subtracts = 1; subtracts >= 0; subtracts--) {
        operands.cutters_end = operands.count;
        for (uint32_t tool = 0; tool < tool_count; tool++) {
            for (uint32_t i = 0; i < tools[tool].count && tools[tool].subtracts == subtracts; i++) {
                (*tool_of)[operands.count] = tool;
                shells[operands.count++] = tools[tool].shells[i];
            }
        }
    }
    return operands;
}

Carving carve(Arena *arena, const Shell *solids, uint32_t solid_count, const Tool *tools, uint32_t tool_count)
{
    Carving carving = {.left = NEW_ZEROED(arena, SideList, solid_count),
                       .is_cut = NEW_ZEROED(arena, bool, solid_count),
                       .taken = NEW_ZEROED(arena, SideList, tool_count),
                       .overlaps = NEW(arena, uint32_t, tool_count),
                       .is_crowded = NEW_ZEROED(arena, bool, tool_count)};
    Operands operands = list_operands(arena, solids, solid_count, tools, tool_count, &carving.tool_of);
    carving.partition = partition_create(arena, &operands);
    carving.facets = partition_facets(arena, &carving.partition);
    for (uint32_t tool = 0; tool < tool_count; tool++)
        carving.overlaps[tool] = NO_TOOL;
    for (uint32_t i = solid_count; i < operands.count && tool_count > 1; i++)
        carving.is_crowded[carving.tool_of[i]] |= carving.partition.is_crowded[i];
    Sorter sorter = {arena, &carving, tools};
    EACH (facet, carving.facets) {
        sort_side(&sorter, (Side){facet, false});
        sort_side(&sorter, (Side){facet, true});
    }
    return carving;
}

FlakeList carving_flakes(Arena *arena, const Carving *carving, const SideList *sides)
{
    FlakeList flakes = {NEW(arena, Flake, sides->count), sides->count, sides->count};
    for (uint32_t i = 0; i < sides->count; i++)
        flakes.items[i] = flake_of(arena, &carving->partition, sides->items[i]);
    return flakes;
}

double flakes_volume(const FlakeList *flakes)
{
    double volume = 0;
    EACH (flake, *flakes)
        volume += flake->area * vec_dot(flake->normal, vec_sub(flake->centre, flakes->items[0].centre)) / 3;
    return volume;
}

Box flakes_bounds_in(const FlakeList *flakes, const Transform *frame)
{
    Box box = BOX_EMPTY;
    EACH (flake, *flakes)
        if (!flake->is_sliver)
            box = box_join(box, points_bounds_in(frame, flake->points, flake->count));
    return box;
}

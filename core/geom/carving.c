#include "geom/carving.h"

#include "geom/tolerance.h"

typedef struct {
    Arena *arena;
    Carving *carving;
    const Tool *tools;
    LIST(Keyed) overlaps;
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
    const Polygon *polygon = &side.facet->polygon;
    Vec3 *points = NEW(arena, Vec3, polygon->count), sum = {0, 0, 0}, area = {0, 0, 0};
    Box bounds = BOX_EMPTY;
    for (uint32_t i = 0; i < polygon->count; i++) {
        points[i] = vec_add(polygon->corners[side.of_front ? polygon->count - 1 - i : i].vertex->at,
                            partition->origin);
        sum = vec_add(sum, points[i]);
        bounds = box_add(bounds, points[i]);
        if (i >= 2)
            area = vec_add(area, vec_cross(vec_sub(points[i - 1], points[0]), vec_sub(points[i], points[0])));
    }
    Flake flake = {.points = points,
                   .count = polygon->count,
                   .normal = side_normal(partition, side),
                   .centre = vec_scale(sum, 1.0 / polygon->count)};
    flake.area = vec_dot(area, flake.normal) / 2;
    flake.is_exposed = side_beyond(side)->count == 0;
    flake.is_sliver = flake.area <= TOLERANCE_TOUCH * vec_length(box_size(bounds));
    return flake;
}

static void note_overlaps(Sorter *sorter, Side side, const Cell *cell, uint32_t tool)
{
    const Carving *carving = sorter->carving;
    for (uint32_t i = cell->count; i-- > 0 && cell->items[i] >= carving->partition.subject_count;) {
        uint32_t other = carving->tool_of[cell->items[i]];
        if (other != tool && sorter->tools[other].subtracts &&
            !flake_of(sorter->arena, &carving->partition, side).is_sliver)
            PUSH(sorter->arena, sorter->overlaps, {.key = edge_key((Edge){tool, other})});
    }
}

/* Adds the side to each surface that it is part of. */
static void sort_side(Sorter *sorter, Side side)
{
    Carving *carving = sorter->carving;
    const Cell *cell = side.of_front ? side.facet->front : side.facet->back, *beyond = side_beyond(side);
    bool is_gone = is_subtracted(sorter, cell);
    uint32_t previous_tool = UINT32_MAX;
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

Carving carve(Arena *arena, const Shell *solids, uint32_t solid_count, const Tool *tools, uint32_t tool_count)
{
    uint32_t count = solid_count;
    for (uint32_t tool = 0; tool < tool_count; tool++)
        count += tools[tool].count;
    Shell *operands = NEW(arena, Shell, count);
    Carving carving = {.tool_of = NEW(arena, uint32_t, count),
                       .left = NEW_ZEROED(arena, SideList, solid_count),
                       .is_cut = NEW_ZEROED(arena, bool, solid_count),
                       .taken = NEW_ZEROED(arena, SideList, tool_count)};
    Box bounds = BOX_EMPTY;
    for (count = 0; count < solid_count; count++) {
        operands[count] = solids[count];
        bounds = box_join(bounds, shell_bounds(&solids[count]));
    }
    for (uint32_t tool = 0; tool < tool_count; tool++) {
        for (uint32_t i = 0; i < tools[tool].count; i++) {
            carving.tool_of[count] = tool;
            operands[count++] = tools[tool].shells[i];
        }
    }
    carving.partition = partition_create(arena, operands, count, solid_count, bounds);
    carving.facets = partition_facets(arena, &carving.partition);

    Sorter sorter = {arena, &carving, tools, {0}};
    EACH (facet, carving.facets) {
        sort_side(&sorter, (Side){facet, false});
        sort_side(&sorter, (Side){facet, true});
    }
    const Keyed *pairs = sorter.overlaps.items;
    sort_keyed(arena, sorter.overlaps.items, sorter.overlaps.count);
    for (uint32_t i = 0; i < sorter.overlaps.count; i = keyed_run_end(pairs, sorter.overlaps.count, i))
        PUSH(arena, carving.overlaps, {(uint32_t)(pairs[i].key >> 32), (uint32_t)pairs[i].key});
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

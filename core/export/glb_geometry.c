/* Meshes as indexed vertices with flat normals: a point has one vertex for each face that it is in. */
#include "export/glb.h"

void glb_check_size(const GlbScene *scene, size_t bytes)
{
    if (bytes > UINT32_MAX)
        guard_fail(scene->arena->guard, FAULT_LIMIT, "a GLB file cannot hold more than 4 GiB");
}

/* The grid of 2^-24 m removes rounding noise, whose exact value the bounds in the JSON could not state. */
static float to_float(double metres)
{
    const double grid_shift = 0x1.8p28, farthest = 1e30;
    return (float)greater(lesser((metres + grid_shift) - grid_shift, farthest), -farthest);
}

static GlbPoint *place_points(GlbScene *scene, const GlbSource *source)
{
    const PointList *points = &source->mesh->points;
    if (points->count > scene->points.capacity) {
        scene->points.capacity = 2 * points->count;
        scene->points.items = NEW_ZEROED(scene->arena, GlbPoint, scene->points.capacity);
    }
    GlbPoint *placed = scene->points.items;
    EACH (point, *points) {
        Vec3 position = glb_axes(transform_point(&source->placement, *point));
        placed->position[0] = to_float(position.x);
        placed->position[1] = to_float(position.y);
        placed->position[2] = to_float(position.z);
        placed++;
    }
    return scene->points.items;
}

static void add_to_bounds(GlbGeometry *geometry, const float position[3])
{
    for (int axis = 0; axis < 3; axis++) {
        geometry->low[axis] = position[axis] < geometry->low[axis] ? position[axis] : geometry->low[axis];
        geometry->high[axis] = position[axis] > geometry->high[axis] ? position[axis] : geometry->high[axis];
    }
}

static void swap_winding(uint32_t *indices, uint32_t count)
{
    for (uint32_t i = 0; i < count; i += 3) {
        uint32_t second = indices[i + 1];
        indices[i + 1] = indices[i + 2];
        indices[i + 2] = second;
    }
}

static void index_source(GlbScene *scene, GlbGeometry *geometry, const GlbSource *source)
{
    const Mesh *mesh = source->mesh;
    GlbPoint *points = place_points(scene, source);
    RESERVE(scene->arena, scene->wide_indices, mesh->indices.count);
    uint32_t *indices = scene->wide_indices.items + scene->wide_indices.count;
    scene->wide_indices.count += mesh->indices.count;

    uint32_t serial = scene->serial, serial_of_first = serial + 1 - geometry->vertex_count, corner = 0;
    EACH (face_end, mesh->face_ends) {
        for (uint32_t before_face = serial, end = *face_end; corner < end; corner++) {
            GlbPoint *point = &points[mesh->indices.items[corner]];
            if (point->vertex <= before_face)
                point->vertex = ++serial;
            indices[corner] = point->vertex - serial_of_first;
        }
    }
    for (uint32_t i = 0; i < mesh->points.count; i++)
        if (points[i].vertex > scene->serial)
            add_to_bounds(geometry, points[i].position);
    if (transform_determinant(&source->placement) < 0)
        swap_winding(indices, mesh->indices.count);

    geometry->vertex_count += serial - scene->serial;
    scene->vertex_bytes += (serial - scene->serial) * sizeof(GlbVertex);
    scene->serial = serial;
    glb_check_size(scene, scene->vertex_bytes);
}

static Piece pack_indices(Arena *arena, const IndexList *indices, uint32_t index_size)
{
    if (index_size == sizeof(uint32_t))
        return (Piece){COPY(arena, indices->items, indices->count), indices->count * sizeof(uint32_t)};
    size_t padded_count = indices->count + indices->count % 2;
    uint16_t *narrow = NEW(arena, uint16_t, padded_count);
    narrow[padded_count - 1] = 0;
    for (uint32_t i = 0; i < indices->count; i++)
        narrow[i] = (uint16_t)indices->items[i];
    return (Piece){narrow, padded_count * sizeof *narrow};
}

GlbGeometry glb_geometry(GlbScene *scene, const GlbSource *sources, uint32_t count)
{
    GlbGeometry geometry = {.sources = sources,
                            .source_count = count,
                            .low = {INFINITY, INFINITY, INFINITY},
                            .high = {-INFINITY, -INFINITY, -INFINITY}};
    scene->wide_indices.count = 0;
    for (uint32_t i = 0; i < count; i++)
        index_source(scene, &geometry, &sources[i]);
    geometry.index_count = scene->wide_indices.count;
    geometry.index_size = geometry.vertex_count <= UINT16_MAX ? sizeof(uint16_t) : sizeof(uint32_t);
    geometry.indices = pack_indices(scene->arena, &scene->wide_indices, geometry.index_size);
    scene->index_bytes += geometry.indices.size;
    return geometry;
}

/* Takes a face's normal to the node's frame, but for its length: it stays outward under any transform. */
static Transform normal_transform(const Transform *t)
{
    double sense = transform_determinant(t) < 0 ? -1 : 1;
    return (Transform){glb_axes(vec_scale(vec_cross(t->y, t->z), sense)),
                       glb_axes(vec_scale(vec_cross(t->z, t->x), sense)),
                       glb_axes(vec_scale(vec_cross(t->x, t->y), sense)),
                       {0, 0, 0}};
}

/* Summed over the whole face, since any one triangle may be a sliver. A face with no area looks up. */
static Vec3 face_normal(const Mesh *mesh, Range corners, const Transform *to_node)
{
    const Vec3 *points = mesh->points.items;
    Vec3 area = {0, 0, 0};
    for (uint32_t i = corners.first; i < corners.end; i += 3) {
        const uint32_t *triangle = &mesh->indices.items[i];
        Vec3 first = points[triangle[0]];
        area = vec_add(area,
                       vec_cross(vec_sub(points[triangle[1]], first), vec_sub(points[triangle[2]], first)));
    }
    Vec3 normal = transform_direction(to_node, area);
    double squared = vec_dot(normal, normal);
    return isnormal(squared) ? vec_scale(normal, 1 / sqrt(squared)) : (Vec3){0, 1, 0};
}

static void write_source(Output *out, GlbScene *scene, const GlbSource *source)
{
    const Mesh *mesh = source->mesh;
    GlbPoint *points = place_points(scene, source);
    Transform to_node = normal_transform(&source->placement);
    for (uint32_t face = 0; face < mesh->face_ends.count; face++) {
        Range corners = range_at(&mesh->face_ends, face);
        Vec3 normal = face_normal(mesh, corners, &to_node);
        GlbVertex vertex = {.normal = {(float)normal.x, (float)normal.y, (float)normal.z}};
        uint32_t serial = ++scene->serial;
        for (uint32_t corner = corners.first; corner < corners.end; corner++) {
            GlbPoint *point = &points[mesh->indices.items[corner]];
            if (point->vertex == serial)
                continue;
            point->vertex = serial;
            char *at = mempcpy(output_room(out, sizeof vertex), point->position, sizeof vertex.position);
            out->cursor = mempcpy(at, vertex.normal, sizeof vertex.normal);
        }
    }
}

void glb_write_vertices(Output *out, GlbScene *scene, const GlbGeometry *geometry)
{
    for (uint32_t i = 0; i < geometry->source_count; i++)
        write_source(out, scene, &geometry->sources[i]);
}

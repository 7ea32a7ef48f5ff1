/* Meshes as JSON and as binary glTF. */
#ifndef JAMB_EXPORT_MESHES_H
#define JAMB_EXPORT_MESHES_H

#include "analysis/result.h"
#include "export/output.h"

static inline bool part_has_triangles(const MeshPart *part)
{
    return part->mesh->indices.count > 0;
}

/* NULL if no part has any. */
static inline const MeshPart *first_part_with_triangles(const Model3D *shape)
{
    EACH (part, *shape)
        if (part_has_triangles(part))
            return part;
    return NULL;
}

/* A point on a part with triangles, in the element's frame. */
static inline Vec3 part_first_point(const MeshPart *part)
{
    return transform_point(&part->placement, part->mesh->points.items[part->mesh->indices.items[0]]);
}

static inline Vec3 round_to_grid(Vec3 point, double step)
{
    return (Vec3){rint(point.x / step) * step, rint(point.y / step) * step, rint(point.z / step) * step};
}

/* The element's model has triangles. */
void write_mesh_json(Output *out, const Element *element);

/* These leave out the elements that have none. */
void write_meshes_json(Output *out, const JambModel *model);
void write_glb(Output *out, const Element *elements, uint32_t count);

#endif

/* CSG primitives, boxes and half spaces. */
#include "shape/axes.h"
#include "shape/outline.h"
#include "shape/solid.h"
#include "shape/sweep.h"

#include "geom/boolean.h"

/* How far a half space reaches past what it cuts, in metres: far more than any tolerance. */
#define MARGIN 0.1

/* Below this cosine between its plane's normal and its prism, a bounded half space is made by a Boolean. */
#define STEEP_PRISM 0.1

static Shell in_position(Build *build, const IfcRecord *record, Shell shell)
{
    Transform position = axes_placement(build, record, IfcCsgPrimitive3D_Position);
    return shell_transformed(build->arena, &shell, &position);
}

Shell solid_block(Build *build, const IfcRecord *record)
{
    Vec3 size = {build_size(build, record, IfcBlock_XLength), build_size(build, record, IfcBlock_YLength),
                 build_size(build, record, IfcBlock_ZLength)};
    return in_position(build, record, shell_of_box(build->arena, (Box){.high = size}));
}

Shell solid_bounding_box(Build *build, const IfcRecord *record)
{
    Vec3 corner = ifc_point(record, IfcBoundingBox_Corner);
    Vec3 size = {build_size(build, record, IfcBoundingBox_XDim),
                 build_size(build, record, IfcBoundingBox_YDim),
                 build_size(build, record, IfcBoundingBox_ZDim)};
    return shell_of_box(build->arena, (Box){corner, vec_add(corner, size)});
}

Shell solid_pyramid(Build *build, const IfcRecord *record)
{
    double x = build_size(build, record, IfcRectangularPyramid_XLength) / 2;
    double y = build_size(build, record, IfcRectangularPyramid_YLength) / 2;
    const Vec3 points[] = {{-x, -y, 0},
                           {x, -y, 0},
                           {x, y, 0},
                           {-x, y, 0},
                           {0, 0, build_size(build, record, IfcRectangularPyramid_Height)}};
    Shell shell = {0};
    for (size_t i = 0; i < COUNT_OF(points); i++)
        shell_add_point(build->arena, &shell, points[i]);
    shell_add_face(build->arena, &shell, (uint32_t[]){3, 2, 1, 0}, 4);
    for (uint32_t i = 0; i < 4; i++)
        shell_add_face(build->arena, &shell, (uint32_t[]){i, (i + 1) % 4, 4}, 3);
    return in_position(build, record, shell);
}

static Region enclosed_by(Build *build, Curve curve, const Transform *to_product)
{
    Profile profile = {.source = build->subject};
    profile_add(build, &profile, curve, false);
    return outline_region(build, &profile, to_product);
}

Shell solid_cylinder(Build *build, const IfcRecord *record)
{
    double radius = build_size(build, record, IfcRightCircularCylinder_Radius);
    double height = build_size(build, record, IfcRightCircularCylinder_Height);
    Transform position = axes_placement(build, record, IfcCsgPrimitive3D_Position);
    Transform to_product = transform_compose(&build->frame, &position);
    Region disk = enclosed_by(build, curve_ellipse(build, radius, radius), &to_product);
    return sweep_straight(build, &disk, &position, vec_scale(position.z, height));
}

/* Turns an outline about its y axis, which becomes the primitive's z axis. */
static Shell turned(Build *build, const IfcRecord *record, Curve outline)
{
    static const Transform upright = {{1, 0, 0}, {0, 0, 1}, {0, -1, 0}, {0, 0, 0}};
    Transform axis = transform_inverse(&upright);
    Region region = enclosed_by(build, outline, NULL);
    Path path = path_around(build, &region, &axis, 2 * M_PI);
    EACH (frame, path.frames)
        *frame = transform_compose(&upright, frame);
    return in_position(build, record, sweep_path(build, &region, NULL, &path));
}

Shell solid_cone(Build *build, const IfcRecord *record)
{
    const Corner corners[] = {{{0, 0, 0}, 0},
                              {{build_size(build, record, IfcRightCircularCone_BottomRadius), 0, 0}, 0},
                              {{0, build_size(build, record, IfcRightCircularCone_Height), 0}, 0}};
    return turned(build, record, curve_polygon(build, corners, COUNT_OF(corners), true));
}

Shell solid_sphere(Build *build, const IfcRecord *record)
{
    double radius = build_size(build, record, IfcSphere_Radius);
    Segment meridian =
        segment_arc(build, (Vec3){0}, (Vec3){radius, 0, 0}, (Vec3){0, radius, 0}, -M_PI_2, M_PI_2);
    if (build->options.measured)
        meridian.fewest_chords =
            2 * whole_chords(segment_chords(build, &meridian) * MEASURED_SURFACE_FINENESS / 2);
    Curve outline = curve_of(build, meridian);
    curve_add(build, &outline, segment_line(meridian.end, meridian.start));
    return turned(build, record, outline);
}

/* The box as seen from a frame, with a margin. */
static Box bounds_in(const Transform *frame, Box box)
{
    Box seen = BOX_EMPTY;
    for (int corner = 0; corner < 8; corner++)
        seen = box_add(seen, frame_coordinates(frame, box_corner(box, corner)));
    return box_grow(seen, MARGIN);
}

/* The base plane, with z pointing into the material. */
static Transform base_plane(Build *build, const IfcRecord *record)
{
    RecordRef surface = ifc_ref(record, IfcHalfSpaceSolid_BaseSurface);
    if (!ifc_is(build->file, surface, IFC_PLANE))
        build_unsupported(build, surface);
    Transform plane =
        axes_placement(build, build_read(build, surface, IFC_PLANE), IfcElementarySurface_Position);
    if (ifc_boolean(record, IfcHalfSpaceSolid_AgreementFlag, true))
        return (Transform){plane.y, plane.x, vec_scale(plane.z, -1), plane.origin};
    return plane;
}

static Shell slab_over(Build *build, const Transform *plane, Box reach)
{
    reach.low.z = greater(reach.low.z, 0);
    Shell box = shell_of_box(build->arena, reach);
    return shell_transformed(build->arena, &box, plane);
}

static Shell bounded_half_space(Build *build, const IfcRecord *record, const Transform *plane, Box within)
{
    Transform prism = axes_placement(build, record, IfcPolygonalBoundedHalfSpace_Position);
    Transform to_product = transform_compose(&build->frame, &prism);
    Curve boundary = curve_read(build, ifc_ref(record, IfcPolygonalBoundedHalfSpace_PolygonalBoundary));
    Region region = enclosed_by(build, boundary, &to_product);
    Box reach = bounds_in(plane, within);
    double along = vec_dot(prism.z, plane->z);
    if (fabs(along) >= STEEP_PRISM) {
        /* The boundary, slid along the prism onto the plane. */
        Vec3 slide = vec_scale(prism.z, 1 / along);
        prism.x = vec_step(prism.x, slide, -vec_dot(prism.x, plane->z));
        prism.y = vec_step(prism.y, slide, -vec_dot(prism.y, plane->z));
        prism.origin = vec_step(prism.origin, slide, vec_dot(vec_sub(plane->origin, prism.origin), plane->z));
        return sweep_straight(build, &region, &prism, vec_scale(slide, reach.high.z));
    }
    Box length = bounds_in(&prism, within);
    prism.origin = vec_step(prism.origin, prism.z, length.low.z);
    Shell column = sweep_straight(build, &region, &prism, vec_scale(prism.z, box_size(length).z));
    Shell slab = slab_over(build, plane, reach);
    return column.face_ends.count ? shell_boolean(build->arena, BOOLEAN_INTERSECTION, &slab, &column, 1)
                                  : column;
}

Shell solid_half_space(Build *build, const IfcRecord *record, Box within)
{
    Transform plane = base_plane(build, record);
    Box reach = bounds_in(&plane, within);
    if (reach.high.z <= MARGIN)
        return (Shell){0};
    if (record->type == IFC_POLYGONAL_BOUNDED_HALF_SPACE)
        return bounded_half_space(build, record, &plane, within);
    return slab_over(build, &plane, reach);
}

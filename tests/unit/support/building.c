#include "tests/unit/support/building.h"

#include <stdio.h>

static char records[1 << 18];
static size_t length;
static int last_id, storey;
static const JambModel *model;

int add_record(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const char *record = arena_vformat(test_arena, format, arguments);
    va_end(arguments);
    length += (size_t)snprintf(records + length, sizeof records - length, "#%d=%s;\n", ++last_id, record);
    ck_assert_uint_lt(length, sizeof records);
    return last_id;
}

static const char *triple(Vec3 value)
{
    return arena_format(test_arena, "(%.12f,%.12f,%.12f)", value.x, value.y, value.z);
}

int add_axes(Vec3 origin, Vec3 z, Vec3 x)
{
    int point = add_record("IFCCARTESIANPOINT(%s)", triple(origin));
    add_record("IFCDIRECTION(%s)", triple(z));
    add_record("IFCDIRECTION(%s)", triple(x));
    return add_record("IFCAXIS2PLACEMENT3D(#%d,#%d,#%d)", point, point + 1, point + 2);
}

static int add_shift(Vec3 origin)
{
    return add_axes(origin, vec_axis(2), vec_axis(0));
}

int add_rectangle(double x_dim, double y_dim)
{
    int position = add_record("IFCAXIS2PLACEMENT2D(#%d,$)",
                              add_record("IFCCARTESIANPOINT((%.12f,%.12f))", x_dim / 2, y_dim / 2));
    return add_record("IFCRECTANGLEPROFILEDEF(.AREA.,$,#%d,%.12f,%.12f)", position, x_dim, y_dim);
}

static int add_curve_profile(const Vec2 *points, int count, const char *segments)
{
    const char *list = "";
    for (int i = 0; i <= count; i++)
        list = arena_format(test_arena, "%s%s(%.12f,%.12f)", list, i ? "," : "", points[i % count].x,
                            points[i % count].y);
    int curve = add_record("IFCINDEXEDPOLYCURVE(#%d,%s,.F.)",
                           add_record("IFCCARTESIANPOINTLIST2D((%s))", list), segments);
    return add_record("IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#%d)", curve);
}

int add_polygon(const Vec2 *points, int count)
{
    return add_curve_profile(points, count, "$");
}

int add_ring_sector(double inner, double outer, double angle)
{
    Vec2 left = {-sin(angle), cos(angle)}, right = {sin(angle), cos(angle)};
    Vec2 points[] = {vec2_scale(left, inner),  {0, inner}, vec2_scale(right, inner),
                     vec2_scale(right, outer), {0, outer}, vec2_scale(left, outer)};
    return add_curve_profile(
        points, 6, "(IFCARCINDEX((1,2,3)),IFCLINEINDEX((3,4)),IFCARCINDEX((4,5,6)),IFCLINEINDEX((6,1)))");
}

int add_extrusion(int profile, int axes, Vec3 direction, double depth)
{
    return add_record("IFCEXTRUDEDAREASOLID(#%d,#%d,#%d,%.12f)", profile, axes,
                      add_record("IFCDIRECTION(%s)", triple(direction)), depth);
}

int add_upright(int profile, double from, double to)
{
    return add_extrusion(profile, add_shift((Vec3){0, 0, from}), vec_axis(2), to - from);
}

int add_box(Box box)
{
    Vec3 size = box_size(box);
    int profile = add_rectangle(size.x, size.y);
    return add_extrusion(profile, add_shift(box.low), vec_axis(2), size.z);
}

int add_hole(Box box)
{
    Vec3 size = box_size(box);
    int profile = add_rectangle(size.z, size.x);
    return add_extrusion(profile, add_axes(box.low, vec_axis(1), vec_axis(2)), vec_axis(2), size.y);
}

int add_box_faces(Box box, int faces)
{
    static const char *const loops[] = {"1,3,4,2", "1,2,6,5", "3,7,8,4", "1,5,7,3", "2,4,8,6", "5,6,8,7"};
    const char *points = triple(box.low), *list = "";
    for (int corner = 1; corner < 8; corner++)
        points = arena_format(test_arena, "%s,%s", points, triple(box_corner(box, corner)));
    for (int face = 0; face < faces; face++)
        list = arena_format(test_arena, "%s%s#%d", list, face ? "," : "",
                            add_record("IFCINDEXEDPOLYGONALFACE((%s))", loops[face]));
    return add_record("IFCPOLYGONALFACESET(#%d,$,(%s),$)",
                      add_record("IFCCARTESIANPOINTLIST3D((%s))", points), list);
}

static const char *or_else(const char *text, const char *otherwise)
{
    return text ? text : otherwise;
}

static int add_product(Product product, int parent)
{
    const char *shape = "$", *items = "";
    for (size_t i = 0; i < COUNT_OF(product.items) && product.items[i]; i++)
        items = arena_format(test_arena, "%s%s#%d", items, i ? "," : "", product.items[i]);
    if (*items) {
        int view = add_record("IFCSHAPEREPRESENTATION(#900002,'%s','%s',(%s))", or_else(product.view, "Body"),
                              or_else(product.type, "SweptSolid"), items);
        shape = arena_format(test_arena, "#%d", add_record("IFCPRODUCTDEFINITIONSHAPE($,$,(#%d))", view));
    }
    int axes = product.axes ? product.axes
                            : add_shift((Vec3){0, 0, parent && !product.is_placed_absolutely ? 0 : 10});
    int placement = parent && !product.is_placed_absolutely
                        ? add_record("IFCLOCALPLACEMENT(#%d,#%d)", parent - 1, axes)
                        : add_record("IFCLOCALPLACEMENT($,#%d)", axes);
    return add_record("%s('%022d',$,'Name',$,%s,#%d,%s,$,%s)", product.entity, placement,
                      or_else(product.object_type, "$"), placement, shape, or_else(product.predefined, "$"));
}

int add_host(Product product)
{
    if (!storey)
        storey = add_product((Product){.entity = "IFCBUILDINGSTOREY"}, 0);
    product.entity = or_else(product.entity, "IFCWALL");
    int host = add_product(product, storey);
    add_record("IFCRELCONTAINEDINSPATIALSTRUCTURE($,$,$,$,(#%d),#%d)", host, storey);
    return host;
}

int add_opening(int host, Product product)
{
    product.entity = or_else(product.entity, "IFCOPENINGELEMENT");
    int opening = add_product(product, host);
    if (host)
        add_record("IFCRELVOIDSELEMENT($,$,$,$,#%d,#%d)", host, opening);
    return opening;
}

int add_wall(void)
{
    return HOST(.items = {add_box((Box){{0, 0, 0}, {5, 0.3, 3}})});
}

const char *building_text(const char *schema)
{
    return snippet_text(records, (SnippetOptions){.schema = schema});
}

const JambModel *building_model(const char *schema)
{
    model = snippet_analyze(records, (SnippetOptions){.schema = schema}, JAMB_SCOPE_ALL);
    return model;
}

const Element *building_element(int id)
{
    const Element *element = model_element(model ? model : building_model(NULL), (uint64_t)id);
    ck_assert_ptr_nonnull(element);
    return element;
}

const char *rules_found(const Element *element)
{
    const char *list = "";
    EACH (finding, element->findings)
        list = arena_format(test_arena, "%s%s ", list, rule_info(finding->rule)->id);
    return list;
}

const char *constraints_unmet(const Conformity *conformity)
{
    const char *list = "";
    for (int rule = 0; rule < CONSTRAINT_COUNT; rule++)
        if (conformity->verdicts[rule] == UNMET)
            list = arena_format(test_arena, "%s%s ", list, rule_info((Rule)rule)->id);
    return list;
}

#include "tests/unit/support/records.h"

#include "tests/unit/support/growing.h"

static Growing records;
static int last_id;
static SnippetOptions file_options;

void start_records(SnippetOptions options)
{
    records = (Growing){0};
    last_id = 0;
    file_options = options;
}

const char *records_so_far(void)
{
    return records.items;
}

const IfcFile *open_records(void)
{
    return snippet_open_with(records.items, file_options);
}

int put(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const char *line = FORMAT("#%d=%s;\n", ++last_id, arena_vformat(test_arena, format, arguments));
    va_end(arguments);
    growing_add(&test_worker->keep, &records, line, strlen(line));
    return last_id;
}

int next_id(void)
{
    return last_id + 1;
}

int point2(double x, double y)
{
    return put("IFCCARTESIANPOINT((%.16E,%.16E))", x, y);
}

int point3(double x, double y, double z)
{
    return put("IFCCARTESIANPOINT((%.16E,%.16E,%.16E))", x, y, z);
}

int direction(double x, double y, double z)
{
    return put("IFCDIRECTION((%.16E,%.16E,%.16E))", x, y, z);
}

int at2(double x, double y)
{
    return put("IFCAXIS2PLACEMENT2D(#%d,$)", point2(x, y));
}

int at3(double x, double y, double z)
{
    return put("IFCAXIS2PLACEMENT3D(#%d,$,$)", point3(x, y, z));
}

int frame(Vec3 origin, Vec3 z, Vec3 x)
{
    return put("IFCAXIS2PLACEMENT3D(#%d,#%d,#%d)", point3(origin.x, origin.y, origin.z),
               direction(z.x, z.y, z.z), direction(x.x, x.y, x.z));
}

const char *id_list(const int *ids, size_t count)
{
    const char *list = "";
    for (size_t i = 0; i < count; i++)
        list = FORMAT("%s%s#%d", list, i ? "," : "", ids[i]);
    return FORMAT("(%s)", list);
}

int polyline_of(const Vec3 *points, size_t count)
{
    int *ids = NEW(&test_worker->keep, int, count);
    for (size_t i = 0; i < count; i++)
        ids[i] = point3(points[i].x, points[i].y, points[i].z);
    return put("IFCPOLYLINE(%s)", id_list(ids, count));
}

int circle(int position, double radius)
{
    return put("IFCCIRCLE(#%d,%.16E)", position, radius);
}

int trimmed(int curve, double from, double to, bool forward)
{
    return put("IFCTRIMMEDCURVE(#%d,(IFCPARAMETERVALUE(%.16E)),(IFCPARAMETERVALUE(%.16E)),.%c.,.PARAMETER.)",
               curve, from, to, forward ? 'T' : 'F');
}

int composite_segment(int curve, bool same_sense)
{
    return put("IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.%c.,#%d)", same_sense ? 'T' : 'F', curve);
}

int enclosed(int curve)
{
    return put("IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#%d)", curve);
}

int rectangle(double x, double y)
{
    return put("IFCRECTANGLEPROFILEDEF(.AREA.,$,$,%.16E,%.16E)", x, y);
}

int ring_sector(double inner, double outer, double from, double to)
{
    const double angles[] = {from, (from + to) / 2, to};
    const char *points = "";
    for (int i = 0; i < 6; i++) {
        double radius = i < 3 ? inner : outer, angle = angles[i < 3 ? i : 5 - i];
        points = FORMAT("%s%s(%.16E,%.16E)", points, i ? "," : "", radius * cos(angle), radius * sin(angle));
    }
    return enclosed(put("IFCINDEXEDPOLYCURVE(#%d,(IFCARCINDEX((1,2,3)),IFCLINEINDEX((3,4)),"
                        "IFCARCINDEX((4,5,6)),IFCLINEINDEX((6,1))),.F.)",
                        put("IFCCARTESIANPOINTLIST2D((%s))", points)));
}

int extruded(int profile, double depth)
{
    return put("IFCEXTRUDEDAREASOLID(#%d,$,#%d,%.16E)", profile, direction(0, 0, 1), depth);
}

int block(Vec3 corner, Vec3 size)
{
    return put("IFCBLOCK(#%d,%.16E,%.16E,%.16E)", at3(corner.x, corner.y, corner.z), size.x, size.y, size.z);
}

int boolean(const char *operation, int first, int second)
{
    return put("IFCBOOLEANRESULT(.%s.,#%d,#%d)", operation, first, second);
}

int representation(const char *identifier, const char *items)
{
    return put("IFCSHAPEREPRESENTATION(#900002,%s,$,%s)", identifier, items);
}

int map_of(const char *items)
{
    return put("IFCREPRESENTATIONMAP(#900003,#%d)", representation("'Body'", items));
}

int mapped(int map, Vec3 shift)
{
    return put("IFCMAPPEDITEM(#%d,#%d)", map,
               put("IFCCARTESIANTRANSFORMATIONOPERATOR3D($,$,#%d,$,$)", point3(shift.x, shift.y, shift.z)));
}

#include "tests/unit/support/draft.h"

#include "tests/unit/support/solids.h"

typedef LIST(char) Text;

static Text records;
static int last_id;
static SnippetOptions draft_options;

static void append(Text *text, const char *more)
{
    size_t length = strlen(more);
    RESERVE(&test_worker->keep, *text, length + 1);
    memcpy(text->items + text->count, more, length + 1);
    text->count += length;
}

void draft_start(SnippetOptions options)
{
    records = (Text){0};
    last_id = 0;
    draft_options = options;
}

int put(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const char *record = arena_vformat(&test_worker->keep, format, arguments);
    va_end(arguments);
    append(&records, arena_format(&test_worker->keep, "#%d=%s;\n", ++last_id, record));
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
    Text text = {0};
    for (size_t i = 0; i < count; i++)
        append(&text, arena_format(&test_worker->keep, "%c#%d", i ? ',' : '(', ids[i]));
    append(&text, ")");
    return text.items;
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

int wall(int placement, const char *representations)
{
    int shape = put("IFCPRODUCTDEFINITIONSHAPE($,$,%s)", representations);
    return put("IFCWALL('%022d',$,$,$,$,%s,#%d,$,$)", next_id(),
               placement ? arena_format(&test_worker->keep, "#%d", placement) : "$", shape);
}

Draft draft_open(void)
{
    const IfcFile *file = snippet_open_with(records.items, draft_options);
    return (Draft){file, shapes_create(test_pool, file)};
}

Body draft_body(Draft draft, int product, BodyOptions options)
{
    RecordRef record = snippet_ref(draft.file, product);
    RecordRef body = shape_representation(draft.shapes, test_worker, record, VIEW_BODY);
    ck_assert_uint_ne(body, NO_RECORD);
    return shape_body(draft.shapes, test_worker, record, body, &options);
}

typedef struct {
    const char *items;
    BodyOptions options;
    Body body;
} Attempt;

static void attempt_body(void *context)
{
    Attempt *attempt = context;
    int product = wall(0, IDS(representation("'Body'", attempt->items)));
    attempt->body = draft_body(draft_open(), product, attempt->options);
}

Body build_items(const char *items, BodyOptions options)
{
    Attempt attempt = {.items = items, .options = options};
    bool built = guard_catch_all(&test_worker->guard, attempt_body, &attempt);
    ck_assert_msg(built, "fault: %s", test_worker->guard.fault.message);
    return attempt.body;
}

Body build_measured(int item)
{
    return build_items(IDS(item), (BodyOptions){.measured = true});
}

Body build_drawn(int item)
{
    return build_items(IDS(item), (BodyOptions){0});
}

void assert_fault(int item, FaultKind kind, const char *text)
{
    for (int measured = 0; measured < 2; measured++) {
        Attempt attempt = {.items = IDS(item), .options.measured = measured};
        ck_assert_msg(!guard_catch_all(&test_worker->guard, attempt_body, &attempt), "no fault, wanted: %s",
                      text);
        const Fault *fault = &test_worker->guard.fault;
        ck_assert_msg(fault->kind == kind && strstr(fault->message, text), "fault %d '%s', wanted %d '%s'",
                      fault->kind, fault->message, kind, text);
    }
}

double body_volume(Body body)
{
    double volume = 0;
    EACH (part, body.parts) {
        Shell placed = shell_transformed(test_arena, &part->solid->shell, &part->placement);
        ck_assert(part->solid->closed);
        volume += closed_volume(&placed);
    }
    return volume;
}

Box body_bounds(Body body)
{
    Box bounds = BOX_EMPTY;
    EACH (part, body.parts)
        bounds = box_join(bounds, points_bounds_under(&part->placement, part->solid->shell.points));
    return bounds;
}

void assert_near(double value, double expected, double share)
{
    ck_assert_msg(fabs(value - expected) <= share * fabs(expected), "%.9g is not within %g of %.9g", value,
                  share, expected);
}

void assert_bounds(Body body, Vec3 low, Vec3 high, double within)
{
    Box box = body_bounds(body);
    ck_assert_msg(vec_distance(box.low, low) <= within && vec_distance(box.high, high) <= within,
                  "bounds are (%g %g %g) to (%g %g %g), wanted (%g %g %g) to (%g %g %g)", box.low.x,
                  box.low.y, box.low.z, box.high.x, box.high.y, box.high.z, low.x, low.y, low.z, high.x,
                  high.y, high.z);
}

void assert_repair(Body body, const char *text)
{
    const char *first = body.repairs.count ? body.repairs.items[0] : "";
    ck_assert_msg(body.repairs.count == (text != NULL) && strstr(first, text ? text : ""),
                  "%u repairs, the first '%s'; wanted '%s'", body.repairs.count, first, text ? text : "");
}

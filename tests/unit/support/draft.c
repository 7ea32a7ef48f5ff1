#include "tests/unit/support/draft.h"

#include "tests/unit/support/solids.h"

int wall(int placement, const char *representations)
{
    int shape = put("IFCPRODUCTDEFINITIONSHAPE($,$,%s)", representations);
    return put("IFCWALL('%022d',$,$,$,$,%s,#%d,$,$)", next_id(),
               placement ? arena_format(&test_worker->keep, "#%d", placement) : "$", shape);
}

Draft draft_open(void)
{
    const IfcFile *file = open_records();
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

static Box body_bounds(Body body)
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

/* Writes the records of a shape one by one, and builds it. Each writer returns its record's id. */
#ifndef JAMB_TESTS_DRAFT_H
#define JAMB_TESTS_DRAFT_H

#include "shape/shape.h"
#include "tests/unit/support/snippet.h"

/* Relative errors: of shapes with flat faces, and the most that curves in measured ones may have. */
#define EXACT 1e-9
#define CURVED 0.005

/* Forgets the records so far. */
void draft_start(SnippetOptions options);

int put(const char *format, ...) __attribute__((format(printf, 1, 2)));
int next_id(void);

int point2(double x, double y);
int point3(double x, double y, double z);
int direction(double x, double y, double z);
int at2(double x, double y);
int at3(double x, double y, double z);
int frame(Vec3 origin, Vec3 z, Vec3 x);

/* "(#1,#2)" */
const char *id_list(const int *ids, size_t count);
#define IDS(...) id_list((const int[]){__VA_ARGS__}, COUNT_OF(((const int[]){__VA_ARGS__})))

int polyline_of(const Vec3 *points, size_t count);
/* From points as {x, y, z}, or XY(x, y). */
#define POLYLINE(...) polyline_of((const Vec3[]){__VA_ARGS__}, COUNT_OF(((const Vec3[]){__VA_ARGS__})))
#define XY(x, y) ((Vec3){x, y, 0})

int circle(int position, double radius);
int trimmed(int curve, double from, double to, bool forward);
int composite_segment(int curve, bool same_sense);
int enclosed(int curve);
int rectangle(double x, double y);
int extruded(int profile, double depth);
int block(Vec3 corner, Vec3 size);
int boolean(const char *operation, int first, int second);
int representation(const char *identifier, const char *items);
int map_of(const char *items);
int mapped(int map, Vec3 shift);

/* A wall with this placement, if it is not 0, and these representations. */
int wall(int placement, const char *representations);

typedef struct {
    const IfcFile *file;
    Shapes *shapes;
} Draft;

Draft draft_open(void);
Body draft_body(Draft draft, int product, BodyOptions options);

/* The body of a wall that has these items. */
Body build_items(const char *items, BodyOptions options);
Body build_measured(int item);
Body build_drawn(int item);

/* Building it, measured or not, must fail with this kind and a message that has this text. */
void assert_fault(int item, FaultKind kind, const char *text);

/* Also checks that each part is closed, as a shell and as triangles. */
double body_volume(Body body);
Box body_bounds(Body body);

void assert_near(double value, double expected, double share);
void assert_bounds(Body body, Vec3 low, Vec3 high, double within);

/* It must have just one repair, with this text; none if that is NULL. */
void assert_repair(Body body, const char *text);

#endif

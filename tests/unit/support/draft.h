/* Builds the shapes whose records have been written, and checks them. */
#ifndef JAMB_TESTS_DRAFT_H
#define JAMB_TESTS_DRAFT_H

#include "shape/shape.h"
#include "tests/unit/support/records.h"

/* Relative errors: of shapes with flat faces, and the most that curves in measured ones may have. */
#define EXACT 1e-9
#define CURVED 0.005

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

void assert_near(double value, double expected, double share);
void assert_bounds(Body body, Vec3 low, Vec3 high, double within);

/* It must have just one repair, with this text; none if that is NULL. */
void assert_repair(Body body, const char *text);

#endif

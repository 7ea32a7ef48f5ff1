/* Dimensioned drawings, as SVG with no style element and no script. */
#ifndef JAMB_EXPORT_ELEVATION_H
#define JAMB_EXPORT_ELEVATION_H

#include "analysis/result.h"
#include "export/output.h"

/* A window or door seen along its +y, or a host's face with its openings and recesses.
 * False, with nothing written, if the element has no drawing. */
bool write_elevation(Output *out, const Element *element);

#endif

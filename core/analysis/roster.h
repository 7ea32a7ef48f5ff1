/* Which elements a model reports, and how they hang together. */
#ifndef JAMB_ANALYSIS_ROSTER_H
#define JAMB_ANALYSIS_ROSTER_H

#include "analysis/analysis.h"

/* Makes the model's lists, with every value unknown, and reads the storeys. */
void roster_create(Analysis *analysis, Worker *worker);

/* Reads an element's GlobalId, name and storey. */
void roster_name(const Subject *subject);

#endif

/* Which elements a model reports, and how they hang together. */
#ifndef JAMB_ANALYSIS_ROSTER_H
#define JAMB_ANALYSIS_ROSTER_H

#include "analysis/subject.h"

/* Makes the model's lists, with every value unknown, and reads the storeys. */
void roster_create(Analysis *analysis, Worker *worker);

/* The model's element for a record, or NULL. */
Element *roster_element(const Analysis *analysis, RecordRef record);

/* NULL if it is in none. */
const Storey *roster_storey(const Subject *subject);

/* Whether it is an element that is made of something. */
bool is_physical(const IfcFile *file, RecordRef record);

/* Reads an element's GlobalId, name and storey. */
void roster_name(const Subject *subject);

#endif

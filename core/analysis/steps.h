/* What is done for each kind of element. */
#ifndef JAMB_ANALYSIS_STEPS_H
#define JAMB_ANALYSIS_STEPS_H

#include "analysis/subject.h"

/* A host is analysed with its openings, and before the windows and doors that fill them.
 * They are handed an element with its id, names and storey, and a filling with `element` and `opening`.
 * A filling that is a host too already has its cut model and its bounds. */
void analyse_host(const Subject *subject);
void analyse_stray_opening(const Subject *subject);
void analyse_other(const Subject *subject);
void analyse_window(const Subject *subject);
void analyse_door(const Subject *subject);

#endif

/* Puts the records that were found in id order. */
#ifndef JAMB_STEP_ORDER_H
#define JAMB_STEP_ORDER_H

#include "step/scan.h"

typedef LIST(FoundList) FoundRuns;

/* Fills the index from runs in file order. Of records with one id the first stays; the rest become skips. */
void order_records(Pool *pool, StepIndex *index, FoundRuns runs);

#endif

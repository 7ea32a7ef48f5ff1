/* Makes memory run out on cue. A program that uses it is linked with SCARCITY_LDFLAGS of unit.mk. */
#ifndef JAMB_TESTS_SCARCITY_H
#define JAMB_TESTS_SCARCITY_H

#include <stdatomic.h>

/* Counts down with each allocation, and the one that finds 0 fails. In the checked build that is every
 * single one from an arena; in the plain build, only those that need a new chunk. */
extern atomic_long allocations_left;

extern atomic_size_t mapped_bytes;

#endif

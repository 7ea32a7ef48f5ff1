/* Seeded random numbers. */
#ifndef JAMB_TESTS_RANDOM_H
#define JAMB_TESTS_RANDOM_H

#include "base/transform.h"

#include <stdint.h>

void random_seed(uint64_t seed);
double random_between(double low, double high);
int random_below(int count);

/* Each coordinate from -1 to 1. */
Vec3 random_vector(void);
Transform random_rotation(void);

#endif

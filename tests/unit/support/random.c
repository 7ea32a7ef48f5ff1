#include "tests/unit/support/random.h"

#include "base/hash.h"

static uint64_t random_state;

void random_seed(uint64_t seed)
{
    random_state = seed << 32;
}

double random_between(double low, double high)
{
    return low + (high - low) * (double)(hash_mix(hash_mix(++random_state)) >> 11) * 0x1p-53;
}

int random_below(int count)
{
    return (int)random_between(0, count);
}

Vec3 random_vector(void)
{
    double x = random_between(-1, 1), y = random_between(-1, 1);
    return (Vec3){x, y, random_between(-1, 1)};
}

Transform random_rotation(void)
{
    Vec3 z = vec_unit(random_vector()), x = vec_unit(vec_cross(random_vector(), z));
    return (Transform){x, vec_cross(z, x), z, {0, 0, 0}};
}

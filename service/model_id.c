#include "service/model_id.h"

#include <time.h>
#include <uuid/uuid.h>

enum { TIME_BYTES = 6, VERSION_7 = 0x7000, FRACTION_STEPS = 4096, NANOSECONDS_PER_MILLISECOND = 1000000 };

static uint64_t current_nanoseconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_REALTIME, &now);
    return (uint64_t)now.tv_sec * 1000 * NANOSECONDS_PER_MILLISECOND + now.tv_nsec;
}

uint64_t current_milliseconds(void)
{
    return current_nanoseconds() / NANOSECONDS_PER_MILLISECOND;
}

ModelId model_id_create(void)
{
    /* RFC 9562: 48 bits of milliseconds, the version, 12 bits of a millisecond, and a random rest. */
    uint64_t now = current_nanoseconds();
    uint64_t fraction = now % NANOSECONDS_PER_MILLISECOND * FRACTION_STEPS / NANOSECONDS_PER_MILLISECOND;
    uint64_t head = now / NANOSECONDS_PER_MILLISECOND << 16 | VERSION_7 | fraction;
    uuid_t bytes;
    uuid_generate_random(bytes);
    for (int i = 0; i < 8; i++)
        bytes[i] = head >> (56 - 8 * i);
    ModelId id;
    uuid_unparse_lower(bytes, id.text);
    return id;
}

bool model_id_parse(const char *text, ModelId *id)
{
    uuid_t bytes;
    if (uuid_parse(text, bytes) != 0)
        return false;
    uuid_unparse_lower(bytes, id->text);
    return true;
}

uint64_t model_id_milliseconds(ModelId id)
{
    uuid_t bytes = {0};
    uuid_parse(id.text, bytes);
    uint64_t milliseconds = 0;
    for (int i = 0; i < TIME_BYTES; i++)
        milliseconds = milliseconds << 8 | bytes[i];
    return milliseconds;
}

void format_timestamp(uint64_t milliseconds, char text[TIMESTAMP_CAPACITY])
{
    time_t seconds = (time_t)(milliseconds / 1000);
    struct tm parts;
    size_t size = strftime(text, TIMESTAMP_CAPACITY, "%FT%T", gmtime_r(&seconds, &parts));
    snprintf(text + size, TIMESTAMP_CAPACITY - size, ".%03uZ", (unsigned)(milliseconds % 1000));
}

/* Streams JSON. Every value takes a key, which is NULL inside an array and at the top. */
#ifndef JAMB_EXPORT_JSON_H
#define JAMB_EXPORT_JSON_H

#include "export/output.h"

/* Starts as {.out = out}. */
typedef struct {
    Output *out;
    bool after_value;
} Json;

/* Writes the comma and the key; the caller writes the value. */
static inline void json_key(Json *json, const char *key)
{
    if (json->after_value)
        output_char(json->out, ',');
    json->after_value = true;
    if (key) {
        output_char(json->out, '"');
        output_text(json->out, key);
        output_text(json->out, "\":");
    }
}

/* `bracket` is { or [. */
static inline void json_open(Json *json, const char *key, char bracket)
{
    json_key(json, key);
    output_char(json->out, bracket);
    json->after_value = false;
}

static inline void json_close(Json *json, char bracket)
{
    output_char(json->out, bracket);
    json->after_value = true;
}

/* `value` is JSON already. */
static inline void json_literal(Json *json, const char *key, const char *value)
{
    json_key(json, key);
    output_text(json->out, value);
}

static inline void json_integer(Json *json, const char *key, uint64_t value)
{
    json_key(json, key);
    output_integer(json->out, value);
}

/* These write null for NULL, for what is not finite, and for the id 0. */
void json_text(Json *json, const char *key, const char *text);
void json_number(Json *json, const char *key, double value, int decimals);
void json_id(Json *json, const char *key, uint64_t id);

void json_numbers(Json *json, const char *key, const double *values, size_t count, int decimals);

/* Puts the next value on a line of its own. */
void json_new_line(Json *json);

/* Closes an array of such lines. */
void json_close_lines(Json *json);

#endif

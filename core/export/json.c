#include "export/json.h"

#include <math.h>

static bool is_plain(unsigned char byte)
{
    return byte >= ' ' && byte != '"' && byte != '\\';
}

static void write_escape(Output *out, unsigned char byte)
{
    static const char *const short_forms[] = {
        ['\t'] = "\\t", ['\n'] = "\\n", ['\r'] = "\\r", ['"'] = "\\\"", ['\\'] = "\\\\"};
    if (short_forms[byte]) {
        output_text(out, short_forms[byte]);
        return;
    }
    output_text(out, byte < 16 ? "\\u000" : "\\u001");
    output_char(out, "0123456789abcdef"[byte % 16]);
}

void json_text(Json *json, const char *key, const char *text)
{
    if (!text) {
        json_literal(json, key, "null");
        return;
    }
    json_literal(json, key, "\"");
    while (*text) {
        size_t plain = 0;
        while (is_plain(text[plain]))
            plain++;
        output_bytes(json->out, text, plain);
        text += plain;
        if (*text)
            write_escape(json->out, *text++);
    }
    output_char(json->out, '"');
}

void json_number(Json *json, const char *key, double value, int decimals)
{
    json_key(json, key);
    if (isfinite(value))
        output_number(json->out, value, decimals);
    else
        output_text(json->out, "null");
}

void json_id(Json *json, const char *key, uint64_t id)
{
    if (id)
        json_integer(json, key, id);
    else
        json_literal(json, key, "null");
}

void json_numbers(Json *json, const char *key, const double *values, size_t count, int decimals)
{
    json_open(json, key, '[');
    for (size_t i = 0; i < count; i++)
        json_number(json, NULL, values[i], decimals);
    json_close(json, ']');
}

void json_new_line(Json *json)
{
    json_literal(json, NULL, "\n");
    json->after_value = false;
}

void json_close_lines(Json *json)
{
    if (json->after_value)
        output_char(json->out, '\n');
    json_close(json, ']');
}

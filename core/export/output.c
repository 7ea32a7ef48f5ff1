#include "export/output.h"

#include <math.h>
#include <stdio.h>

enum { LONGEST_NUMBER = 32 };

typedef struct {
    Output out;
    Writer *writer;
    const void *subject;
    bool found;
} Export;

static void run_writer(void *context)
{
    Export *export = context;
    export->found = export->writer(&export->out, export->subject);
    output_flush(&export->out);
}

static JambStatus fault_status(FaultKind kind)
{
    return kind == FAULT_WRITE ? JAMB_WRITE_FAILED : kind == FAULT_MEMORY ? JAMB_OUT_OF_MEMORY : JAMB_LIMIT;
}

JambStatus output_run(JambSink sink, Writer *writer, const void *subject)
{
    char buffer[OUTPUT_BUFFER_SIZE];
    Guard guard = {0};
    Budget budget = {0};
    Arena arena = {.guard = &guard, .budget = &budget};
    Export export = {{buffer, buffer, buffer + sizeof buffer, sink, &arena}, writer, subject, false};
    bool finished = guard_catch_all(&guard, run_writer, &export);
    arena_release(&arena);
    if (!finished)
        return fault_status(guard.fault.kind);
    return export.found ? JAMB_OK : JAMB_NOT_FOUND;
}

typedef struct {
    Arena *arena;
    Captured captured;
} Capture;

static bool keep_piece(void *context, const void *bytes, size_t size)
{
    Capture *capture = context;
    PUSH(capture->arena, capture->captured.pieces, (Piece){arena_copy(capture->arena, bytes, size, 1), size});
    capture->captured.size += size;
    return true;
}

Captured output_capture(Arena *arena, Writer *writer, const void *subject)
{
    Capture capture = {.arena = arena};
    char buffer[OUTPUT_BUFFER_SIZE];
    Output out = {buffer, buffer, buffer + sizeof buffer, {keep_piece, &capture}, arena};
    writer(&out, subject);
    output_flush(&out);
    return capture.captured;
}

static void send_to_sink(Output *out, const void *bytes, size_t size)
{
    if (size && !out->sink.write(out->sink.context, bytes, size))
        guard_fail(out->arena->guard, FAULT_WRITE, "the output could not be written");
}

void output_flush(Output *out)
{
    send_to_sink(out, out->start, out->cursor - out->start);
    out->cursor = out->start;
}

void output_bytes_slowly(Output *out, const void *bytes, size_t size)
{
    output_flush(out);
    if (size >= OUTPUT_BUFFER_SIZE)
        send_to_sink(out, bytes, size);
    else
        out->cursor = mempcpy(out->cursor, bytes, size);
}

void output_format(Output *out, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    size_t room = out->end - out->cursor, size = (size_t)vsnprintf(out->cursor, room, format, arguments);
    va_end(arguments);
    if (size < room) {
        out->cursor += size;
        return;
    }
    va_start(arguments, format);
    const char *text = arena_vformat(out->arena, format, arguments);
    va_end(arguments);
    output_text(out, text);
}

static const uint64_t powers_of_ten[] = {1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,  1e8,  1e9,
                                         1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19};

/* Writes value / 10^decimals. */
static void output_scaled(Output *out, uint64_t value, int decimals)
{
    int digits = decimals + 1;
    while (digits < (int)COUNT_OF(powers_of_ten) && value >= powers_of_ten[digits])
        digits++;
    char *at = output_room(out, LONGEST_NUMBER) + digits + (decimals > 0);
    out->cursor = at;
    for (int digit = 1; digit <= digits; digit++, value /= 10) {
        *--at = (char)('0' + value % 10);
        if (digit == decimals)
            *--at = '.';
    }
}

void output_integer(Output *out, uint64_t value)
{
    output_scaled(out, value, 0);
}

void output_number(Output *out, double value, int decimals)
{
    const double too_many_digits = 1e15;
    double size = isfinite(value) ? fabs(value) : 0;
    int exponent = 0;
    while (decimals > 0 && size * (double)powers_of_ten[decimals] >= too_many_digits)
        decimals--;
    if (size >= too_many_digits) {
        exponent = (int)log10(size) - (MAX_DECIMALS - 1);
        size /= pow(10, exponent);
    }
    uint64_t scaled = (uint64_t)llrint(size * (double)powers_of_ten[decimals]);
    if (!scaled)
        decimals = 0;
    else if (value < 0)
        output_char(out, '-');
    for (; decimals > 0 && scaled % 10 == 0; decimals--)
        scaled /= 10;
    output_scaled(out, scaled, decimals);
    if (exponent) {
        output_char(out, 'e');
        output_integer(out, exponent);
    }
}

void output_xml(Output *out, const char *text)
{
    static const char replacement[] = "\uFFFD";
    static const char *const escapes[128] = {
        ['\t'] = "&#9;",  ['\n'] = "&#10;", ['\r'] = "&#13;", ['"'] = "&quot;",
        ['\''] = "&#39;", ['&'] = "&amp;",  ['<'] = "&lt;",   ['>'] = "&gt;",
    };
    for (const unsigned char *at = (const unsigned char *)text; *at; at++) {
        if (*at < COUNT_OF(escapes) && escapes[*at]) {
            output_text(out, escapes[*at]);
        } else if (*at < ' ') {
            output_text(out, replacement);
        } else if (at[0] == 0xEF && at[1] == 0xBF && at[2] >= 0xBE) { /* U+FFFE and U+FFFF */
            output_text(out, replacement);
            at += 2;
        } else {
            output_char(out, (char)*at);
        }
    }
}

/* The careful reading of one statement, whatever its blanks, comments or faults. */
#ifndef JAMB_STEP_STATEMENT_H
#define JAMB_STEP_STATEMENT_H

#include "step/index.h"

/* A record, "#1=NAME(...);", or a keyword, "NAME;" or "NAME(...);". */
typedef struct {
    const char *start; /* After any blanks; at the end of the text if no statement is left. */
    bool has_id;
    uint64_t id;
    StepText name;
    const char *bracket;
    const char *end; /* After the semicolon, or as far as it was read. */
    const char *why; /* NULL unless it is malformed. */
} Statement;

Statement statement_read(const char *at, const char *end);

/* Only as far as the bracket. */
Statement statement_read_head(const char *at, const char *end);

bool statement_is(const Statement *statement, const char *keyword);

/* Where to go on after a malformed statement: at whatever next looks like the start of one. */
const char *statement_recover(const Statement *statement, const char *end);

#endif

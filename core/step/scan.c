#include "step/scan.h"

enum { SHORTEST_RECORD = sizeof "#1=" - 1 };

void scan_reserve(Scan *scan, Arena *arena)
{
    RESERVE(arena, scan->found, (scan->stop - scan->at) / SHORTEST_RECORD + 1);
}

void scan_add(Scan *scan, const Statement *statement)
{
    unsigned tag = names_find(scan->names, statement->name.start, statement->name.size);
    if (statement->why)
        tag |= STEP_MALFORMED;
    else if (memchr(statement->start, '/', statement->bracket - statement->start))
        tag |= STEP_ODD_HEAD;
    uint32_t id = statement->id < UINT32_MAX ? statement->id : UINT32_MAX;
    scan->found.items[scan->found.count++] = (Found){id, statement->start - scan->text, tag};
}

void scan_records(Scan *scan)
{
    for (;;) {
        scan_plain_records(scan);
        if (scan->at >= scan->stop)
            return;
        Statement statement = statement_read(scan->at, scan->horizon);
        if (statement.why || !statement.has_id)
            return;
        scan_add(scan, &statement);
        scan->at = statement.end;
    }
}

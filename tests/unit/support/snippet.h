/* IFC files for tests, from a few records. */
#ifndef JAMB_TESTS_SNIPPET_H
#define JAMB_TESTS_SNIPPET_H

#include "ifc/ifc.h"
#include "jamb.h"
#include "tests/unit/support/unit.h"

/* Zero means IFC4, in metres and radians. */
typedef struct {
    const char *schema;
    bool millimetres, degrees;
} SnippetOptions;

/* A whole file around `records`, in test_worker's `keep` arena. It adds a project, units and a context with
 * ids from 900001 up: #900001 is the IfcProject, and #900002 the IfcGeometricRepresentationContext. */
const char *snippet_text(const char *records, SnippetOptions options);

/* Opens that file on test_pool. Call CATCH_FAULTS() first. */
const IfcFile *snippet_open_with(const char *records, SnippetOptions options);
const IfcFile *snippet_open(const char *records);

/* Analyses that file. The model lives until the next is made. */
const JambModel *snippet_analyze(const char *records, SnippetOptions options, JambScope scope);

/* The record with this STEP id; the test fails if there is none. */
RecordRef snippet_ref(const IfcFile *file, uint64_t id);
const IfcRecord *snippet_read(const IfcFile *file, uint64_t id);

#endif

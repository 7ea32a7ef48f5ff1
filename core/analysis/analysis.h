/* What the steps of an analysis share. */
#ifndef JAMB_ANALYSIS_ANALYSIS_H
#define JAMB_ANALYSIS_ANALYSIS_H

#include "analysis/result.h"
#include "shape/shape.h"

typedef _Atomic(const struct WindowMeshes *) WindowBucket;

typedef struct {
    RecordRef record;
    const char *name;
    double level; /* In the world. */
} Storey;

typedef struct {
    JambModel *model;
    const IfcFile *file;
    Shapes *shapes;
    const RecordRef *records; /* Of each of the model's elements. */
    LIST(Storey) storeys;
    bool keeps_meshes, meshes_all;
    size_t max_triangles;
    atomic_size_t triangles;
    WindowBucket *window_buckets; /* Zeroed, one for each window: a hash table of the meshes built so far. */
} Analysis;

/* Fills in the model. The caller sets `model`, `file` and the options. */
void analyse(Analysis *analysis);

/* The model's element for a record, or NULL. */
Element *analysis_element(const Analysis *analysis, RecordRef record);

/* Whether it is an element that is made of something. */
bool is_physical(const IfcFile *file, RecordRef record);

/* One element in the hands of one thread, which alone may change it. */
typedef struct {
    Analysis *analysis;
    Worker *worker;
    Element *element;
    RecordRef record;
} Subject;

Subject subject_of(Analysis *analysis, Worker *worker, const Element *element);

/* Adds a finding with the rule's severity. */
void subject_report(const Subject *subject, Rule rule, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

/* Runs `work`. If it fails, its fault becomes a finding and the result is false. */
bool subject_try(const Subject *subject, GuardedWork *work, void *context);

/* Sets the element's placement. False, with a finding, if it cannot be read. */
bool subject_place(const Subject *subject, Placement *placement);

/* Finds its representation for a view, or NO_RECORD. False, with a finding, if that cannot be read. */
bool subject_find(const Subject *subject, View view, RecordRef *representation);

/* Builds a body and reports its repairs. False, with a finding, if it cannot be built. */
bool subject_build(const Subject *subject, RecordRef representation, const BodyOptions *options, Body *body);

/* Adds a part to one of the element's models, if meshes are kept. Returns its bounds in the world. */
Box subject_add_part(const Subject *subject, Model3D *model, const BodyPart *part, Role role);

/* The same for every part of a body. */
Box subject_add_body(const Subject *subject, Model3D *model, const Body *body);

/* A length for a message, in the scratch arena: "2 mm", "1.25 m". */
const char *subject_length(const Subject *subject, double metres);

/* Any record for a message: "IfcWall #39". */
const char *subject_label(const Subject *subject, RecordRef record);

/* NULL if it is in none. */
const Storey *subject_storey(const Subject *subject);

/* The steps. A host is analysed with its openings, and before the windows and doors that fill them.
 * They are handed an element with its id, names and storey, and a filling with `element` and `opening`.
 * A filling that is a host too already has its cut model and its bounds. */
void analyse_host(const Subject *subject);
void analyse_stray_opening(const Subject *subject);
void analyse_other(const Subject *subject);
void analyse_window(const Subject *subject);
void analyse_door(const Subject *subject);

#endif

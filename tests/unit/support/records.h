/* Writes the records of a file one by one. Each writer returns its record's id. */
#ifndef JAMB_TESTS_RECORDS_H
#define JAMB_TESTS_RECORDS_H

#include "tests/unit/support/snippet.h"

/* Forgets the records so far. Without it, a file is IFC4 in metres and radians. */
void start_records(SnippetOptions options);

const char *records_so_far(void);
const IfcFile *open_records(void);

int put(const char *format, ...) __attribute__((format(printf, 1, 2)));
int next_id(void);

int point2(double x, double y);
int point3(double x, double y, double z);
int direction(double x, double y, double z);
int at2(double x, double y);
int at3(double x, double y, double z);
int frame(Vec3 origin, Vec3 z, Vec3 x);

/* "(#1,#2)" */
const char *id_list(const int *ids, size_t count);
#define IDS(...) id_list((const int[]){__VA_ARGS__}, COUNT_OF(((const int[]){__VA_ARGS__})))

int polyline_of(const Vec3 *points, size_t count);
/* From points as {x, y, z}, or XY(x, y). */
#define POLYLINE(...) polyline_of((const Vec3[]){__VA_ARGS__}, COUNT_OF(((const Vec3[]){__VA_ARGS__})))
#define XY(x, y) ((Vec3){x, y, 0})

int circle(int position, double radius);
int trimmed(int curve, double from, double to, bool forward);
int composite_segment(int curve, bool same_sense);
int enclosed(int curve);
int rectangle(double x, double y);

/* A profile between two radii about the origin, and between two angles from the x axis. */
int ring_sector(double inner, double outer, double from, double to);

int extruded(int profile, double depth);
int block(Vec3 corner, Vec3 size);
int boolean(const char *operation, int first, int second);
int representation(const char *identifier, const char *items);
int map_of(const char *items);
int mapped(int map, Vec3 shift);

#endif

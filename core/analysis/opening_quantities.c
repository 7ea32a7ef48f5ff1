#include "analysis/opening_judging.h"

#include "geom/silhouette.h"

#define ALLOWED_SHARE 0.01

typedef enum { ITS_WIDTH, ITS_HEIGHT, ITS_DEPTH, ITS_AREA, ITS_VOLUME } Size;

static const struct {
    const char *name;
    Size size;
    IfcMeasure measure;
    const char *unit;
} quantities[] = {
    {"Width", ITS_WIDTH, MEASURE_LENGTH, "m"}, {"Height", ITS_HEIGHT, MEASURE_LENGTH, "m"},
    {"Depth", ITS_DEPTH, MEASURE_LENGTH, "m"}, {"OpeningArea", ITS_AREA, MEASURE_AREA, "m²"},
    {"Area", ITS_AREA, MEASURE_AREA, "m²"},    {"Volume", ITS_VOLUME, MEASURE_VOLUME, "m³"},
};

static double measured_size(const Opening *opening, Size size)
{
    return (double[]){opening->width, opening->height, opening->depth, opening->area, opening->volume}[size];
}

/* Of the opening's own shape, with what sticks out of the host. */
static double whole_size(const Survey *survey, Size size)
{
    const Tool *tool = &survey->hollow->tool;
    Arena *arena = &survey->hollow->subject.worker->scratch;
    Vec3 extent = box_size(survey->hollow->opening->whole);
    Silhouette silhouette = {.frame = survey->frame};
    double volume = 0;
    for (uint32_t i = 0; i < tool->count; i++) {
        volume += shell_volume(&tool->shells[i]);
        if (size == ITS_AREA)
            silhouette_add_shell(arena, &silhouette, &tool->shells[i]);
    }
    return (double[]){extent.x, extent.z, extent.y, silhouette_area(arena, &silhouette), volume}[size];
}

static bool differs(double stated, double found)
{
    return fabs(stated - found) > ALLOWED_SHARE * found;
}

static void check_set(const Survey *survey, const IfcRecord *set)
{
    for (size_t i = 0; i < COUNT_OF(quantities); i++) {
        double stated = ifc_property_number(ifc_property(set, quantities[i].name), quantities[i].measure);
        double measured = measured_size(survey->hollow->opening, quantities[i].size);
        if (differs(stated, measured) && differs(stated, whole_size(survey, quantities[i].size)))
            subject_report(&survey->hollow->subject, RULE_OPENING_QUANTITY,
                           "states its %s as %.4g %s, but measures %.4g %s", quantities[i].name, stated,
                           quantities[i].unit, measured, quantities[i].unit);
    }
}

static void check_sets(void *context)
{
    const Survey *survey = context;
    const Subject *subject = &survey->hollow->subject;
    const IfcFile *file = subject->analysis->file;
    RefList sets = ifc_property_sets(file, subject->worker, subject->record);
    EACH (set, sets)
        if (ifc_is(file, *set, IFC_ELEMENT_QUANTITY))
            check_set(survey, subject_read(subject, *set, IFC_ELEMENT_QUANTITY));
}

void opening_check_quantities(const Survey *survey)
{
    Survey own = *survey;
    subject_try(&survey->hollow->subject, check_sets, &own);
}

#include "analysis/roster.h"

static bool is_opening(const IfcFile *file, RecordRef record)
{
    return ifc_is(file, record, IFC_FEATURE_ELEMENT_SUBTRACTION);
}

static bool is_host(const IfcFile *file, RecordRef record)
{
    if (!ifc_is(file, record, IFC_PRODUCT) || is_opening(file, record))
        return false;
    RefList openings = ifc_related(file, RELATION_OPENINGS, record);
    EACH (opening, openings)
        if (is_opening(file, *opening))
            return true;
    return false;
}

bool is_physical(const IfcFile *file, RecordRef record)
{
    return (ifc_is(file, record, IFC_ELEMENT) || ifc_is(file, record, IFC_PROXY)) &&
           !is_opening(file, record) && !ifc_is(file, record, IFC_VIRTUAL_ELEMENT);
}

static bool is_listed(const Analysis *analysis, RecordRef record)
{
    const IfcFile *file = analysis->file;
    return is_opening(file, record) || ifc_is(file, record, IFC_WINDOW) || ifc_is(file, record, IFC_DOOR) ||
           (analysis->meshes_all &&
            (is_physical(file, record) || ifc_is(file, record, IFC_STRUCTURAL_SURFACE_MEMBER))) ||
           is_host(file, record) || ifc_related(file, RELATION_FILLED, record).count;
}

Element *analysis_element(const Analysis *analysis, RecordRef record)
{
    if (record == NO_RECORD)
        return NULL;
    const Element *element = model_element(analysis->model, ifc_id(analysis->file, record));
    return element ? &analysis->model->elements.items[element - analysis->model->elements.items] : NULL;
}

static void list_elements(Analysis *analysis, Worker *worker, RefList products)
{
    const IfcFile *file = analysis->file;
    JambModel *model = analysis->model;
    RecordRef *records = NEW(&worker->keep, RecordRef, products.count);
    uint32_t count = 0, openings = 0, windows = 0, doors = 0, hosts = 0;
    EACH (record, products) {
        if (!is_listed(analysis, *record))
            continue;
        records[count++] = *record;
        openings += is_opening(file, *record);
        windows += ifc_is(file, *record, IFC_WINDOW);
        doors += ifc_is(file, *record, IFC_DOOR);
        hosts += is_host(file, *record);
    }
    analysis->records = records;
    /* Items point at each other, so the lists must never move. */
    RESERVE(&worker->keep, model->elements, count);
    RESERVE(&worker->keep, model->openings, openings);
    RESERVE(&worker->keep, model->windows, windows);
    RESERVE(&worker->keep, model->doors, doors);
    RESERVE(&worker->keep, model->hosts, hosts);
    model->elements.count = count;
}

static void start_element(Analysis *analysis, Element *element, RecordRef record)
{
    const IfcFile *file = analysis->file;
    JambModel *model = analysis->model;
    *element = (Element){.id = ifc_id(file, record),
                         .entity = ifc_type_name(ifc_type(file, record)),
                         .bounds = BOX_EMPTY,
                         .placement = TRANSFORM_IDENTITY};
    if (is_opening(file, record)) {
        element->opening = &model->openings.items[model->openings.count++];
        *element->opening = (Opening){.element = element,
                                      .volume = NAN,
                                      .area = NAN,
                                      .width = NAN,
                                      .height = NAN,
                                      .depth = NAN,
                                      .sill_height = NAN,
                                      .frame = TRANSFORM_IDENTITY,
                                      .measured = BOX_EMPTY,
                                      .whole = BOX_EMPTY};
    }
    if (is_host(file, record)) {
        element->host = &model->hosts.items[model->hosts.count++];
        *element->host = (Host){.element = element,
                                .thickness = NAN,
                                .gross_volume = NAN,
                                .net_volume = NAN,
                                .gross_area = NAN,
                                .net_area = NAN};
    }
    if (ifc_is(file, record, IFC_WINDOW)) {
        element->window = &model->windows.items[model->windows.count++];
        *element->window = (Window){.filling.element = element};
    }
    if (ifc_is(file, record, IFC_DOOR)) {
        element->door = &model->doors.items[model->doors.count++];
        *element->door = (Door){.filling.element = element};
    }
}

static void link_opening(Analysis *analysis, Arena *keep, Opening *opening, RecordRef record)
{
    RefList hosts = ifc_related(analysis->file, RELATION_HOSTS, record);
    EACH (ref, hosts) {
        Element *host = analysis_element(analysis, *ref);
        if (!host || !host->host)
            continue;
        opening->host = opening->host ? opening->host : host;
        PUSH(keep, host->host->openings, opening);
    }
    RefList fillings = ifc_related(analysis->file, RELATION_FILLINGS, record);
    EACH (ref, fillings) {
        Element *element = analysis_element(analysis, *ref);
        if (!element)
            continue;
        PUSH(keep, opening->fillings, element);
        Filling *filling = element_filling(element);
        if (filling && !filling->opening)
            filling->opening = opening;
    }
}

typedef struct {
    Analysis *analysis;
    Worker *worker;
    Storey *storey;
} StoreyReading;

static void read_storey(void *context)
{
    StoreyReading *reading = context;
    Storey *storey = reading->storey;
    const IfcRecord *record =
        ifc_read(reading->analysis->file, reading->worker, storey->record, IFC_BUILDING_STOREY);
    storey->name = ifc_text(record, IfcRoot_Name, &reading->worker->keep);
    Placement placement = shape_placement(reading->analysis->shapes, reading->worker, storey->record);
    storey->level = placement.self != NO_RECORD ? placement.world.origin.z
                                                : ifc_optional_length(record, IfcBuildingStorey_Elevation);
}

static void read_storeys(Analysis *analysis, Worker *worker, RefList products)
{
    EACH (record, products) {
        if (!ifc_is(analysis->file, *record, IFC_BUILDING_STOREY))
            continue;
        Storey storey = {.record = *record, .level = NAN};
        Element reporter = {.id = ifc_id(analysis->file, *record)};
        subject_try(&(Subject){analysis, worker, &reporter, *record}, read_storey,
                    &(StoreyReading){analysis, worker, &storey});
        EACH (finding, reporter.findings)
            PUSH(&worker->keep, analysis->model->findings, *finding);
        PUSH(&worker->keep, analysis->storeys, storey);
    }
}

void roster_create(Analysis *analysis, Worker *worker)
{
    JambModel *model = analysis->model;
    RefList products = ifc_all(analysis->file, &worker->scratch, IFC_PRODUCT);
    list_elements(analysis, worker, products);
    for (uint32_t i = 0; i < model->elements.count; i++)
        start_element(analysis, &model->elements.items[i], analysis->records[i]);
    EACH (opening, model->openings)
        link_opening(analysis, &worker->keep, opening,
                     analysis->records[opening->element - model->elements.items]);
    read_storeys(analysis, worker, products);
}

const Storey *subject_storey(const Subject *subject)
{
    const Analysis *analysis = subject->analysis;
    RecordRef record = ifc_storey(analysis->file, subject->record);
    uint32_t low = 0, high = analysis->storeys.count;
    while (low < high) {
        uint32_t middle = (low + high) / 2;
        if (analysis->storeys.items[middle].record < record)
            low = middle + 1;
        else
            high = middle;
    }
    return low < analysis->storeys.count ? &analysis->storeys.items[low] : NULL;
}

static void read_names(void *context)
{
    const Subject *subject = context;
    const IfcRecord *record = ifc_read(subject->analysis->file, subject->worker, subject->record, IFC_ANY);
    subject->element->global_id = ifc_text(record, IfcRoot_GlobalId, &subject->worker->keep);
    subject->element->name = ifc_text(record, IfcRoot_Name, &subject->worker->keep);
}

void roster_name(const Subject *subject)
{
    const Storey *storey = subject_storey(subject);
    subject->element->storey = storey ? storey->name : NULL;
    Subject own = *subject;
    subject_try(subject, read_names, &own);
}

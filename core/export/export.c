/* The writing half of jamb.h. */
#include "export/bcf.h"
#include "export/elevation.h"
#include "export/meshes.h"
#include "export/report.h"
#include "export/schedule.h"

static void write_model_glb(Output *out, const JambModel *model)
{
    write_glb(out, model->elements.items, model->elements.count);
}

typedef void ModelWriter(Output *out, const JambModel *model);

static ModelWriter *const model_writers[] = {
    [JAMB_REPORT_JSON] = write_report,   [JAMB_SCHEDULE_CSV] = write_schedule,
    [JAMB_FINDINGS_BCF] = write_bcf,     [JAMB_MESHES_JSON] = write_meshes_json,
    [JAMB_MESHES_GLB] = write_model_glb, [JAMB_SUMMARY_JSON] = write_summary,
};

typedef struct {
    const JambModel *model;
    JambFormat format;
} ModelRequest;

static bool answer_model(Output *out, const void *subject)
{
    const ModelRequest *request = subject;
    if ((size_t)request->format >= COUNT_OF(model_writers))
        return false;
    model_writers[request->format](out, request->model);
    return true;
}

JambStatus jamb_write(const JambModel *model, JambFormat format, JambSink sink)
{
    return output_run(sink, answer_model, &(ModelRequest){model, format});
}

static bool answer_rules(Output *out, const void *subject)
{
    (void)subject;
    write_rules(out);
    return true;
}

JambStatus jamb_write_rules(JambSink sink)
{
    return output_run(sink, answer_rules, NULL);
}

typedef struct {
    const JambModel *model;
    JambList list;
    size_t index;
} ItemRequest;

static bool answer_item(Output *out, const void *subject)
{
    const ItemRequest *request = subject;
    if (request->index >= jamb_count(request->model, request->list))
        return false;
    write_item(&(Json){.out = out}, request->model, request->list, request->index);
    return true;
}

JambStatus jamb_write_item(const JambModel *model, JambList list, size_t index, JambSink sink)
{
    return output_run(sink, answer_item, &(ItemRequest){model, list, index});
}

/* Empty if the element has no such shape. */
static Model3D element_shape(const Element *element, JambShape shape)
{
    if (shape == JAMB_SHAPE_DEFAULT)
        return element->model;
    if (shape == JAMB_SHAPE_UNCUT && element->host)
        return element->host->uncut;
    if (shape == JAMB_SHAPE_BODY && element->window)
        return element->window->body;
    if (shape == JAMB_SHAPE_PARAMETRIC && element->window)
        return element->window->parametric;
    return (Model3D){0};
}

typedef struct {
    const Element *element;
    JambElementFormat format;
    JambShape shape;
} ElementRequest;

static bool answer_element(Output *out, const void *subject)
{
    const ElementRequest *request = subject;
    if (request->format == JAMB_ELEVATION_SVG)
        return write_elevation(out, request->element);
    Element shaped = *request->element;
    shaped.model = element_shape(request->element, request->shape);
    if (!shaped.model.count)
        return false;
    if (request->format == JAMB_MESH_JSON)
        write_mesh_json(out, &shaped);
    else if (request->format == JAMB_MESH_GLB)
        write_glb(out, &shaped, 1);
    else
        return false;
    return true;
}

JambStatus jamb_write_element(const JambModel *model, uint64_t id, JambElementFormat format, JambShape shape,
                              JambSink sink)
{
    const Element *element = model_element(model, id);
    if (!element)
        return JAMB_NOT_FOUND;
    return output_run(sink, answer_element, &(ElementRequest){element, format, shape});
}

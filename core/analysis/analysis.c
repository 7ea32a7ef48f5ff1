#include "analysis/analysis.h"

#include "analysis/findings.h"
#include "analysis/roster.h"
#include "analysis/steps.h"

/* The first round: hosts with their openings, and openings that have none. */
static void analyse_structure(Worker *worker, size_t index, void *context)
{
    Analysis *analysis = context;
    Subject subject = subject_of(analysis, worker, &analysis->model->elements.items[index]);
    Element *element = subject.element;
    if (element->opening && element->opening->host)
        return;
    roster_name(&subject);
    if (element->host) {
        EACH (opening, element->host->openings) {
            Subject own = subject_of(analysis, worker, (*opening)->element);
            if ((*opening)->host == element)
                roster_name(&own);
        }
        analyse_host(&subject);
    } else if (element->opening) {
        analyse_stray_opening(&subject);
    } else if (!element->window && !element->door && analysis->meshes_all) {
        analyse_other(&subject);
    }
}

static void analyse_filling(Worker *worker, size_t index, void *context)
{
    Analysis *analysis = context;
    const JambModel *model = analysis->model;
    bool is_window = index < model->windows.count;
    const Filling *filling = is_window ? &model->windows.items[index].filling
                                       : &model->doors.items[index - model->windows.count].filling;
    Subject subject = subject_of(analysis, worker, filling->element);
    (is_window ? analyse_window : analyse_door)(&subject);
}

void analyse(Analysis *analysis)
{
    JambModel *model = analysis->model;
    Worker *worker = &model->pool->workers[0];
    analysis->shapes = shapes_create(model->pool, analysis->file);
    roster_create(analysis, worker);
    analysis->window_buckets = NEW_ZEROED(&worker->keep, WindowBucket, model->windows.count);
    pool_run(model->pool, model->elements.count, analyse_structure, analysis);
    pool_run(model->pool, (size_t)model->windows.count + model->doors.count, analyse_filling, analysis);
    findings_collect(analysis, worker);
}

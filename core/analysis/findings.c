#include "analysis/findings.h"

#include "base/hash.h"
#include "base/sort.h"

static void report_problems(Analysis *analysis, Worker *worker)
{
    static const Rule rules[] = {[PROBLEM_RECORD] = RULE_FILE_RECORD,
                                 [PROBLEM_REFERENCE] = RULE_FILE_REFERENCE,
                                 [PROBLEM_DUPLICATE_ID] = RULE_FILE_DUPLICATE_ID,
                                 [PROBLEM_UNITS] = RULE_FILE_UNITS,
                                 [PROBLEM_SCHEMA] = RULE_FILE_SCHEMA};
    EACH (problem, analysis->file->problems) {
        Rule rule = rules[problem->kind];
        const Element *element = analysis_element(analysis, problem->element);
        if (element) {
            Subject subject = subject_of(analysis, worker, element);
            subject_report(&subject, rule, "%s", problem->message);
        } else {
            PUSH(&worker->keep, analysis->model->findings,
                 {rule, rule_info(rule)->severity, 0, NULL, problem->message});
        }
    }
}

static uint64_t hash_text(const char *text)
{
    uint64_t hash = 0;
    for (; *text; text++)
        hash = hash * 131 + (unsigned char)*text;
    return hash_mix(hash);
}

static void report_repeated_global_ids(Analysis *analysis, Worker *worker)
{
    size_t slot_count = hash_slots(analysis->model->elements.count);
    const Element **slots = NEW_ZEROED(&worker->scratch, const Element *, slot_count);
    EACH (element, analysis->model->elements) {
        if (!element->global_id || !*element->global_id)
            continue;
        size_t at = hash_text(element->global_id) & (slot_count - 1);
        while (slots[at] && strcmp(slots[at]->global_id, element->global_id) != 0)
            at = (at + 1) & (slot_count - 1);
        if (!slots[at]) {
            slots[at] = element;
            continue;
        }
        Subject subject = subject_of(analysis, worker, element);
        subject_report(&subject, RULE_FILE_DUPLICATE_GLOBAL_ID, "has the same GlobalId as %s",
                       subject_label(&subject, subject_of(analysis, worker, slots[at]).record));
    }
}

void findings_collect(Analysis *analysis, Worker *worker)
{
    JambModel *model = analysis->model;
    report_problems(analysis, worker);
    report_repeated_global_ids(analysis, worker);
    EACH (element, model->elements)
        EACH (finding, element->findings)
            PUSH(&worker->keep, model->findings, *finding);

    uint32_t count = model->findings.count;
    const Finding *unsorted = COPY(&worker->scratch, model->findings.items, count);
    Keyed *order = NEW(&worker->scratch, Keyed, count);
    for (uint32_t i = 0; i < count; i++)
        order[i] = (Keyed){.key = unsorted[i].element, .value = i};
    sort_keyed(&worker->scratch, order, count);
    for (uint32_t i = 0; i < count; i++)
        model->findings.items[i] = unsorted[order[i].value];
}

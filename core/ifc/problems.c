#include "ifc/loading.h"

#include "base/sort.h"

enum { MOST_PROBLEMS = 1000 };

void add_problem(IfcFile *file, Worker *worker, IfcProblemKind kind, const char *message)
{
    PUSH(&worker->keep, file->problems, (IfcProblem){kind, NO_RECORD, NO_RECORD, 0, message});
}

static IfcProblem skip_problem(const IfcFile *file, Worker *worker, const StepSkip *skip)
{
    Arena *scratch = &worker->scratch;
    RecordRef record = skip->record;
    IfcProblem problem = {PROBLEM_RECORD, record, NO_RECORD, 0, NULL};
    if (record == NO_RECORD) {
        problem.message = arena_format(scratch, "Some text was skipped: %s", skip->why);
        return problem;
    }
    const char *label = ifc_label(file, scratch, record);
    if (skip->why && file->step.offsets[record] == skip->offset) {
        problem.message = arena_format(scratch, "%s is malformed and was skipped: %s", label, skip->why);
    } else {
        problem.kind = PROBLEM_DUPLICATE_ID;
        problem.message = arena_format(scratch, "A later record with the id of %s was skipped", label);
    }
    problem.element = ifc_is(file, record, IFC_PRODUCT) ? record : NO_RECORD;
    return problem;
}

typedef struct {
    uint32_t offset;
    IfcProblem problem;
} Located;

static uint64_t offset_of(const void *located)
{
    return ((const Located *)located)->offset;
}

void finish_problems(IfcFile *file, Worker *worker)
{
    LIST(Located) all = {0};
    EACH (problem, file->problems) {
        uint32_t offset = problem->record == NO_RECORD ? 0 : file->step.offsets[problem->record];
        PUSH(&worker->scratch, all, (Located){offset, *problem});
    }
    size_t total = all.count;
    EACH (skip, file->step.skips) {
        bool is_told = skip > file->step.skips.items && skip[-1].offset == skip->offset;
        if (!is_told && total++ < file->problems.count + MOST_PROBLEMS)
            PUSH(&worker->scratch, all, (Located){skip->offset, skip_problem(file, worker, skip)});
    }
    SORT(&worker->scratch, all, offset_of);
    all.count = all.count < MOST_PROBLEMS ? all.count : MOST_PROBLEMS;

    file->problems.count = 0;
    const char *text = file->step.text.start, *counted_to = text;
    uint64_t line = 1;
    EACH (located, all) {
        IfcProblem problem = located->problem;
        if (located->offset) {
            line += step_count_lines(counted_to, text + located->offset);
            counted_to = text + located->offset;
            problem.line = line;
            problem.message =
                arena_format(&worker->keep, "%s (line %llu).", problem.message, (unsigned long long)line);
        }
        PUSH(&worker->keep, file->problems, problem);
    }
    if (total > all.count)
        add_problem(
            file, worker, PROBLEM_RECORD,
            arena_format(&worker->keep, "%zu more faults in records are not listed.", total - all.count));
}

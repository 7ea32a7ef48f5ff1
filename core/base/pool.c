#include "base/pool.h"

#include <pthread.h>
#include <sched.h>
#include <stdlib.h>

typedef struct {
    Job *job;
    void *context;
    size_t count;
    atomic_size_t next;
} Run;

typedef struct {
    _Alignas(64) Run *run;
    Worker *worker;
    pthread_t thread;
    size_t index;
    bool failed;
} Shift;

static unsigned usable_cores(void)
{
    cpu_set_t cores;
    return sched_getaffinity(0, sizeof cores, &cores) == 0 ? (unsigned)CPU_COUNT(&cores) : 1;
}

Pool *pool_create(unsigned threads, size_t memory_limit)
{
    unsigned count = threads ? threads : usable_cores();
    count = count > POOL_MAX_WORKERS ? POOL_MAX_WORKERS : count;
    size_t size = sizeof(Pool) + count * sizeof(Worker);
    Pool *pool = aligned_alloc(_Alignof(Pool), size);
    if (!pool)
        return NULL;
    memset(pool, 0, size);
    pool->budget.limit = memory_limit;
    pool->count = count;
    for (unsigned i = 0; i < count; i++) {
        Worker *worker = &pool->workers[i];
        worker->index = i;
        worker->scratch = worker->keep = (Arena){.guard = &worker->guard, .budget = &pool->budget};
    }
    return pool;
}

void pool_destroy(Pool *pool)
{
    for (unsigned i = 0; pool && i < pool->count; i++) {
        arena_release(&pool->workers[i].scratch);
        arena_release(&pool->workers[i].keep);
    }
    free(pool);
}

void pool_rest(Pool *pool)
{
    for (unsigned i = 0; i < pool->count; i++)
        arena_release(&pool->workers[i].scratch);
}

static void take_jobs(void *context)
{
    Shift *shift = context;
    Run *run = shift->run;
    ArenaMark start = arena_mark(&shift->worker->scratch);
    while ((shift->index = atomic_fetch_add(&run->next, 1)) < run->count) {
        run->job(shift->worker, shift->index, run->context);
        arena_rewind(&shift->worker->scratch, start);
    }
}

static void *work_shift(void *context)
{
    Shift *shift = context;
    shift->failed = !guard_catch_all(&shift->worker->guard, take_jobs, shift);
    if (shift->failed)
        atomic_store(&shift->run->next, shift->run->count);
    return NULL;
}

void pool_run(Pool *pool, size_t count, Job *job, void *context)
{
    Run run = {.job = job, .context = context, .count = count};
    Shift shifts[POOL_MAX_WORKERS];
    unsigned started = 1;
    /* A thread that cannot be had only makes the run slower. */
    for (; started < pool->count && started < count; started++) {
        shifts[started] = (Shift){.run = &run, .worker = &pool->workers[started]};
        if (pthread_create(&shifts[started].thread, NULL, work_shift, &shifts[started]) != 0)
            break;
    }
    shifts[0] = (Shift){.run = &run, .worker = &pool->workers[0]};
    work_shift(&shifts[0]);

    const Shift *failed = shifts[0].failed ? &shifts[0] : NULL;
    for (unsigned i = 1; i < started; i++) {
        pthread_join(shifts[i].thread, NULL);
        if (shifts[i].failed && (!failed || shifts[i].index < failed->index))
            failed = &shifts[i];
    }
    if (failed)
        guard_raise(&pool->workers[0].guard, &failed->worker->guard.fault);
}

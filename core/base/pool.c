#include "base/pool.h"

#include <pthread.h>
#include <sched.h>
#include <stdlib.h>

/* Waking a sleeping thread can take longer than a whole run of a small model, so a thread that waits first
 * spins, for about a quarter of a millisecond. */
enum { SPINS_BEFORE_SLEEP = 15000 };

static inline void spin(void)
{
#ifdef __x86_64__
    __builtin_ia32_pause();
#endif
}

typedef struct {
    Job *job;
    void *context;
    size_t count;
    atomic_size_t next;
} Run;

typedef struct {
    _Alignas(64) Crew *crew;
    Worker *worker;
    pthread_t thread;
    Run *run;
    size_t index;
    int avoided_core; /* Or -1. */
    bool failed;
} Shift;

struct Crew {
    pthread_mutex_t lock;
    pthread_cond_t changed;
    Run *run;           /* The one that may be joined, or NULL. */
    atomic_uint serial; /* Rises with each run, and at the end. */
    atomic_uint busy;   /* The other threads that have joined the run. */
    bool is_dismissed;
    unsigned started;
    cpu_set_t cores;         /* That the caller may use. */
    atomic_int callers_core; /* Where it was last seen, or -1. */
    Shift shifts[];
};

Pool *pool_create(unsigned threads, size_t memory_limit)
{
    cpu_set_t cores;
    if (sched_getaffinity(0, sizeof cores, &cores) != 0)
        CPU_ZERO(&cores);
    unsigned count = threads ? threads : CPU_COUNT(&cores) ? (unsigned)CPU_COUNT(&cores) : 1;
    count = count > POOL_MAX_WORKERS ? POOL_MAX_WORKERS : count;
    size_t size = sizeof(Pool) + sizeof(Crew) + count * (sizeof(Worker) + sizeof(Shift));
    Pool *pool = aligned_alloc(_Alignof(Pool), size);
    if (!pool)
        return NULL;
    memset(pool, 0, size);
    pool->budget.limit = memory_limit;
    pool->count = count;
    pool->crew = (Crew *)(pool->workers + count);
    *pool->crew = (Crew){.lock = PTHREAD_MUTEX_INITIALIZER,
                         .changed = PTHREAD_COND_INITIALIZER,
                         .started = 1,
                         .cores = cores,
                         .callers_core = -1};
    for (unsigned i = 0; i < count; i++) {
        Worker *worker = &pool->workers[i];
        worker->index = i;
        worker->scratch = worker->keep = (Arena){.guard = &worker->guard, .budget = &pool->budget};
        pool->crew->shifts[i] = (Shift){.crew = pool->crew, .worker = worker, .avoided_core = -1};
    }
    return pool;
}

/* With the lock held, which it gives back. */
static void announce(Crew *crew)
{
    atomic_fetch_add(&crew->serial, 1);
    pthread_cond_broadcast(&crew->changed);
    pthread_mutex_unlock(&crew->lock);
}

void pool_rest(Pool *pool)
{
    Crew *crew = pool->crew;
    pthread_mutex_lock(&crew->lock);
    crew->is_dismissed = true;
    announce(crew);
    for (unsigned i = 0; i < pool->count; i++)
        arena_release(&pool->workers[i].scratch);
}

void pool_destroy(Pool *pool)
{
    pool_rest(pool);
    for (unsigned i = 0; i < pool->count; i++) {
        if (i > 0 && i < pool->crew->started)
            pthread_join(pool->crew->shifts[i].thread, NULL);
        arena_release(&pool->workers[i].keep);
    }
    free(pool);
}

static void note_callers_core(Crew *crew)
{
    int core = sched_getcpu();
    if (core != atomic_load(&crew->callers_core))
        atomic_store(&crew->callers_core, core);
}

/* A scheduler may leave two threads of a young process on one core for longer than a small model takes. So
 * the other threads may use any core but the caller's. Each sees to that itself, as a sandbox demands. */
static void keep_off_callers_core(Shift *shift)
{
    int core = atomic_load(&shift->crew->callers_core);
    if (core < 0 || core == shift->avoided_core)
        return;
    shift->avoided_core = core;
    cpu_set_t others = shift->crew->cores;
    CPU_CLR(core, &others);
    /* With no other core this fails, and changes nothing. */
    sched_setaffinity(0, sizeof others, &others);
}

static void take_jobs(void *context)
{
    Shift *shift = context;
    Run *run = shift->run;
    ArenaMark start = arena_mark(&shift->worker->scratch);
    while ((shift->index = atomic_fetch_add(&run->next, 1)) < run->count) {
        if (shift->worker->index == 0)
            note_callers_core(shift->crew);
        else
            keep_off_callers_core(shift);
        run->job(shift->worker, shift->index, run->context);
        arena_rewind(&shift->worker->scratch, start);
    }
}

static void work_shift(Shift *shift)
{
    shift->failed = !guard_catch_all(&shift->worker->guard, take_jobs, shift);
    if (shift->failed)
        atomic_store(&shift->run->next, shift->run->count);
}

static void *serve_runs(void *context)
{
    Shift *shift = context;
    Crew *crew = shift->crew;
    keep_off_callers_core(shift);
    for (unsigned seen = 0;;) {
        for (int i = 0; i < SPINS_BEFORE_SLEEP && atomic_load(&crew->serial) == seen; i++)
            spin();
        pthread_mutex_lock(&crew->lock);
        while (atomic_load(&crew->serial) == seen)
            pthread_cond_wait(&crew->changed, &crew->lock);
        seen = atomic_load(&crew->serial);
        bool is_dismissed = crew->is_dismissed;
        shift->run = crew->run;
        atomic_fetch_add(&crew->busy, shift->run != NULL);
        pthread_mutex_unlock(&crew->lock);
        if (is_dismissed)
            return NULL;
        if (!shift->run)
            continue;
        work_shift(shift);
        pthread_mutex_lock(&crew->lock);
        atomic_fetch_sub(&crew->busy, 1);
        pthread_cond_broadcast(&crew->changed);
        pthread_mutex_unlock(&crew->lock);
    }
}

/* A thread that cannot be had only makes the run slower. */
static void start_threads(Crew *crew, size_t wanted)
{
    if (crew->started >= wanted)
        return;
    note_callers_core(crew);
    for (Shift *shift = &crew->shifts[crew->started];
         crew->started < wanted && pthread_create(&shift->thread, NULL, serve_runs, shift) == 0; shift++)
        crew->started++;
    /* One that was put on this core needs a moment to leave it. */
    sched_yield();
}

/* Waits for the threads that joined the run. One that is slow to start is not waited for. */
static void close_run(Crew *crew)
{
    for (int i = 0; i < SPINS_BEFORE_SLEEP && atomic_load(&crew->busy); i++)
        spin();
    pthread_mutex_lock(&crew->lock);
    crew->run = NULL;
    while (atomic_load(&crew->busy))
        pthread_cond_wait(&crew->changed, &crew->lock);
    pthread_mutex_unlock(&crew->lock);
}

void pool_run(Pool *pool, size_t count, Job *job, void *context)
{
    Crew *crew = pool->crew;
    Run run = {.job = job, .context = context, .count = count};
    pthread_mutex_lock(&crew->lock);
    crew->run = count > 1 ? &run : NULL;
    announce(crew);
    start_threads(crew, count < pool->count ? count : pool->count);
    crew->shifts[0].run = &run;
    work_shift(&crew->shifts[0]);
    close_run(crew);

    const Shift *failed = NULL;
    for (Shift *shift = crew->shifts; shift < crew->shifts + crew->started; shift++) {
        if (shift->failed && (!failed || shift->index < failed->index))
            failed = shift;
        shift->failed = false;
    }
    if (failed)
        guard_raise(&pool->workers[0].guard, &failed->worker->guard.fault);
}

/* Failure without error codes at every call. All memory is in arenas, so work can be abandoned by a jump. */
#ifndef JAMB_BASE_GUARD_H
#define JAMB_BASE_GUARD_H

#include <setjmp.h>
#include <stdbool.h>
#include <stdint.h>

typedef enum {
    /* These cost the element that is being worked on. */
    FAULT_DANGLING,    /* A reference to a record that the file lacks. */
    FAULT_MALFORMED,   /* A record that cannot be parsed, or an attribute of the wrong kind. */
    FAULT_UNSUPPORTED, /* A kind of shape that jamb does not build. */
    FAULT_GEOMETRY,    /* A shape that cannot be built or cut, or is past a limit for one element. */
    /* These end the whole analysis. */
    FAULT_NOT_IFC,
    FAULT_BROKEN_FILE,
    FAULT_LIMIT,
    FAULT_MEMORY,
    FAULT_WRITE,
} FaultKind;

typedef struct {
    FaultKind kind;
    uint64_t line; /* In the file; 0 if there is none. */
    char message[256];
} Fault;

/* One for each thread. */
typedef struct {
    jmp_buf *recovery;
    Fault fault; /* The latest. */
} Guard;

typedef void GuardedWork(void *context);

/* Runs `work`; false if it failed, with the cause in guard->fault. */
bool guard_catch_all(Guard *guard, GuardedWork *work, void *context);

/* The same, but a fault that ends the whole analysis is passed on. */
bool guard_try(Guard *guard, GuardedWork *work, void *context);

_Noreturn void guard_fail(Guard *guard, FaultKind kind, const char *format, ...)
    __attribute__((format(printf, 3, 4)));
_Noreturn void guard_fail_at(Guard *guard, FaultKind kind, uint64_t line, const char *format, ...)
    __attribute__((format(printf, 4, 5)));
_Noreturn void guard_raise(Guard *guard, const Fault *fault);

#endif

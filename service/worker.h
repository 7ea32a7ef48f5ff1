/* A process that analyses one upload and exits. On its channel it sends a Greeting, takes an Order with
 * the upload and the file for the results, and sends an Outcome. */
#ifndef JAMB_SERVICE_WORKER_H
#define JAMB_SERVICE_WORKER_H

#include "jamb.h"
#include "service/sandbox.h"

typedef struct {
    uint64_t threads, memory, unpacked, triangles;
} WorkerLimits;

typedef struct {
    WorkerLimits limits;
    Sandbox sandbox;
} Confinement;

typedef struct {
    unsigned char confined;
} Greeting;

typedef struct {
    JambError error;  /* Of the analysis. */
    int system_error; /* An errno, of reading the upload or writing the results. */
} Outcome;

_Noreturn void worker_main(int channel, const Confinement *confinement);

#endif

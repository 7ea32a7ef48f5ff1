/* stopwatch RUNS COMMAND...: runs a command that often, and prints the milliseconds and peak KiB of each run.
 * Starting it from Node.js would add more time than some of the runs take. */
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

static double milliseconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec * 1e3 + now.tv_nsec / 1e6;
}

int main(int count, char **arguments)
{
    if (count < 3) {
        fputs("usage: stopwatch RUNS COMMAND...\n", stderr);
        return EXIT_FAILURE;
    }
    for (long runs = strtol(arguments[1], NULL, 10); runs > 0; runs--) {
        pid_t child;
        int status;
        struct rusage usage;
        double start = milliseconds();
        if (posix_spawnp(&child, arguments[2], NULL, NULL, arguments + 2, environ) != 0 ||
            wait4(child, &status, 0, &usage) != child || status != 0) {
            fprintf(stderr, "stopwatch: %s failed\n", arguments[2]);
            return EXIT_FAILURE;
        }
        printf("%.3f %ld\n", milliseconds() - start, usage.ru_maxrss);
    }
    return EXIT_SUCCESS;
}

/* The bytes of a file or of standard input. */
#ifndef JAMB_SERVICE_CLI_INPUT_H
#define JAMB_SERVICE_CLI_INPUT_H

#include <stdbool.h>
#include <stddef.h>
#include <sys/stat.h>

typedef struct {
    char *bytes;
    size_t size;
    bool mapped;
    struct stat file;
} CliInput;

/* A NULL path is standard input. False, with errno set, on failure. */
bool cli_input_open(CliInput *input, const char *path);
void cli_input_close(CliInput *input);

#endif

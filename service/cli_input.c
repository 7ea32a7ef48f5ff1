#include "service/cli_input.h"

#include <errno.h>
#include <fcntl.h>
#include <stdint.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>

enum { FIRST_CAPACITY = 1 << 20 };

static bool map_whole(CliInput *input, int descriptor)
{
    if (!S_ISREG(input->file.st_mode) || lseek(descriptor, 0, SEEK_CUR) != 0)
        return false;
    void *bytes = mmap(NULL, input->file.st_size, PROT_READ, MAP_PRIVATE | MAP_POPULATE, descriptor, 0);
    if (bytes == MAP_FAILED)
        return false;
    input->bytes = bytes;
    input->size = input->file.st_size;
    input->mapped = true;
    return true;
}

static bool read_to_end(CliInput *input, int descriptor)
{
    for (size_t capacity = 0;;) {
        if (input->size == capacity) {
            /* No file that long can be analysed, and a stream may never end. */
            errno = EFBIG;
            if (capacity > UINT32_MAX)
                return false;
            capacity = capacity ? 2 * capacity : FIRST_CAPACITY;
            char *grown = realloc(input->bytes, capacity);
            if (!grown)
                return false;
            input->bytes = grown;
        }
        ssize_t got = read(descriptor, input->bytes + input->size, capacity - input->size);
        if (got > 0)
            input->size += got;
        else if (got == 0 || errno != EINTR)
            return got == 0;
    }
}

bool cli_input_open(CliInput *input, const char *path)
{
    *input = (CliInput){0};
    int descriptor = path ? open(path, O_RDONLY | O_CLOEXEC) : STDIN_FILENO;
    if (descriptor < 0)
        return false;
    bool loaded = fstat(descriptor, &input->file) == 0 &&
                  (map_whole(input, descriptor) || read_to_end(input, descriptor));
    int cause = errno;
    if (path)
        close(descriptor);
    if (!loaded)
        cli_input_close(input);
    errno = cause;
    return loaded;
}

void cli_input_close(CliInput *input)
{
    if (input->mapped)
        munmap(input->bytes, input->size);
    else
        free(input->bytes);
    input->bytes = NULL;
}

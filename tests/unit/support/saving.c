#include "tests/unit/support/saving.h"

#include <iconv.h>
#include <minizip/zip.h>
#include <sys/mman.h>
#include <unistd.h>

StepText bytes_of(const char *text)
{
    return (StepText){text, strlen(text)};
}

StepText bytes_joined(StepText first, StepText second)
{
    char *joined = NEW(test_arena, char, first.size + second.size);
    memcpy(mempcpy(joined, first.start, first.size), second.start, second.size);
    return (StepText){joined, first.size + second.size};
}

const char *replaced(const char *text, const char *old, const char *new)
{
    ASSERT_CONTAINS(text, old);
    char *result = NEW(test_arena, char, strlen(text) * (strlen(new) / strlen(old) + 1) + 1), *end = result;
    for (const char *found; (found = strstr(text, old)); text = found + strlen(old))
        end = stpcpy(mempcpy(end, text, found - text), new);
    stpcpy(end, text);
    return result;
}

StepText encoded(const char *text, const char *encoding)
{
    size_t left = strlen(text), room = 4 * left + 4;
    char *in = (char *)text, *start = NEW(test_arena, char, room), *out = start;
    iconv_t converter = iconv_open(encoding, "UTF-8");
    ck_assert_uint_eq(iconv(converter, &in, &left, &out, &room), 0);
    iconv_close(converter);
    return (StepText){start, out - start};
}

StepText gzipped(StepText bytes)
{
    z_stream stream = {.next_in = (Bytef *)bytes.start, .avail_in = bytes.size};
    ck_assert_int_eq(deflateInit2(&stream, Z_DEFAULT_COMPRESSION, Z_DEFLATED, 15 + 16, 8, Z_DEFAULT_STRATEGY),
                     Z_OK);
    stream.avail_out = deflateBound(&stream, bytes.size);
    char *packed = NEW(test_arena, char, stream.avail_out);
    stream.next_out = (Bytef *)packed;
    ck_assert_int_eq(deflate(&stream, Z_FINISH), Z_STREAM_END);
    deflateEnd(&stream);
    return (StepText){packed, stream.total_out};
}

StepText zipped(const ZipMember *members, size_t count)
{
    int descriptor = memfd_create("zip", 0);
    zipFile archive = zipOpen(FORMAT("/proc/self/fd/%d", descriptor), APPEND_STATUS_CREATE);
    ck_assert_ptr_nonnull(archive);
    for (const ZipMember *member = members; member < members + count; member++) {
        int method = member->stored ? 0 : Z_DEFLATED;
        ck_assert(!zipOpenNewFileInZip(archive, member->name, NULL, NULL, 0, NULL, 0, NULL, method,
                                       Z_DEFAULT_COMPRESSION));
        ck_assert(!zipWriteInFileInZip(archive, member->bytes.start, member->bytes.size));
        ck_assert(!zipCloseFileInZip(archive));
    }
    ck_assert(!zipClose(archive, NULL));
    off_t size = lseek(descriptor, 0, SEEK_END);
    char *packed = NEW(test_arena, char, size);
    ck_assert_int_eq(pread(descriptor, packed, size, 0), size);
    close(descriptor);
    return (StepText){packed, size};
}

const IfcFile *open_bytes(StepText bytes)
{
    return ifc_open(test_pool, bytes.start, bytes.size, 0);
}

typedef struct {
    StepText bytes;
    size_t max_unpacked;
} Attempt;

static void try_to_open(void *context)
{
    const Attempt *attempt = context;
    ifc_open(test_pool, attempt->bytes.start, attempt->bytes.size, attempt->max_unpacked);
}

Fault refusal_of(StepText bytes, size_t max_unpacked)
{
    ck_assert_msg(!guard_catch_all(&test_worker->guard, try_to_open, &(Attempt){bytes, max_unpacked}),
                  "the file was opened");
    return test_worker->guard.fault;
}

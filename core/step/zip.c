/* ifcZIP. minizip takes its memory from malloc, so no fault may be raised while an archive is open. */
#include "step/source.h"

#include "step/syntax.h"

#include <minizip/unzip.h>

enum { LONGEST_NAME = 1024, LARGEST_READ = 1 << 30, FLAG_ENCRYPTED = 1, METHOD_STORED = 0 };

typedef struct {
    StepText bytes;
    uint64_t position;
} Stream;

static void *stream_open(void *stream, const void *name, int mode)
{
    (void)name, (void)mode;
    return stream;
}

static uLong stream_read(void *opaque, void *handle, void *out, uLong size)
{
    (void)opaque;
    Stream *stream = handle;
    size_t left = stream->bytes.size - stream->position;
    size = size < left ? size : left;
    memcpy(out, stream->bytes.start + stream->position, size);
    stream->position += size;
    return size;
}

static ZPOS64_T stream_tell(void *opaque, void *handle)
{
    (void)opaque;
    return ((Stream *)handle)->position;
}

static long stream_seek(void *opaque, void *handle, ZPOS64_T offset, int origin)
{
    (void)opaque;
    Stream *stream = handle;
    offset += origin == ZLIB_FILEFUNC_SEEK_CUR   ? stream->position
              : origin == ZLIB_FILEFUNC_SEEK_END ? stream->bytes.size
                                                 : 0;
    if (offset > stream->bytes.size)
        return -1;
    stream->position = offset;
    return 0;
}

static int stream_succeed(void *opaque, void *handle)
{
    (void)opaque, (void)handle;
    return 0;
}

static unzFile open_archive(Stream *stream)
{
    zlib_filefunc64_def functions = {
        .zopen64_file = stream_open,
        .zread_file = stream_read,
        .ztell64_file = stream_tell,
        .zseek64_file = stream_seek,
        .zclose_file = stream_succeed,
        .zerror_file = stream_succeed,
        .opaque = stream,
    };
    return unzOpen2_64("", &functions);
}

typedef struct {
    unz64_file_pos position;
    unz_file_info64 info;
} Entry;

typedef struct {
    size_t files, models;
    Entry chosen;     /* The model, or if there is none, any file. */
    const char *kind; /* What a telling name says that the archive is. */
} Contents;

static bool ends_with(const char *name, const char *ending)
{
    const char *end = name + strlen(name);
    return strlen(name) >= strlen(ending) && step_starts_with(end - strlen(ending), end, ending);
}

/* Folders, and what macOS adds beside each file. */
static bool is_clutter(const char *name)
{
    const char *base = name + strlen(name);
    while (base > name && base[-1] != '/' && base[-1] != '\\')
        base--;
    return !*base || strncmp(base, "._", 2) == 0 || strcmp(base, ".DS_Store") == 0 ||
           strstr(name, "__MACOSX");
}

static void add_entry(Contents *contents, const char *name, const Entry *entry)
{
    static const struct {
        char ending[20], kind[28];
    } telling[] = {{".ifcxml", "ifcXML"},
                   {".rvt", "a Revit project"},
                   {".dwg", "an AutoCAD DWG drawing"},
                   {".pdf", "a PDF document"},
                   {"bcf.version", "BCF topics"},
                   {"[Content_Types].xml", "an Office document"},
                   {".zip", "another archive"},
                   {".ifczip", "another archive"},
                   {".gz", "another archive"}};
    bool is_model = ends_with(name, ".ifc");
    if (is_model || !contents->models)
        contents->chosen = *entry;
    contents->files++;
    contents->models += is_model;
    for (size_t i = 0; i < COUNT_OF(telling); i++)
        if (ends_with(name, telling[i].ending))
            contents->kind = telling[i].kind;
}

static bool list_contents(StepText bytes, Contents *contents)
{
    Stream stream = {bytes, 0};
    unzFile archive = open_archive(&stream);
    if (!archive)
        return bytes.start[2] == '\5'; /* An empty archive is its end record alone. */
    int status = unzGoToFirstFile(archive);
    for (; status == UNZ_OK; status = status == UNZ_OK ? unzGoToNextFile(archive) : status) {
        Entry entry;
        char name[LONGEST_NAME + 1] = "";
        status = unzGetCurrentFileInfo64(archive, &entry.info, name, LONGEST_NAME, NULL, 0, NULL, 0);
        if (status == UNZ_OK && !is_clutter(name) && unzGetFilePos64(archive, &entry.position) == UNZ_OK)
            add_entry(contents, name, &entry);
    }
    unzClose(archive);
    return status == UNZ_END_OF_LIST_OF_FILE || bytes.start[2] == '\5';
}

static bool extract(StepText bytes, const Entry *entry, char *out)
{
    Stream stream = {bytes, 0};
    unzFile archive = open_archive(&stream);
    if (!archive)
        return false;
    bool sound =
        unzGoToFilePos64(archive, &entry->position) == UNZ_OK && unzOpenCurrentFile(archive) == UNZ_OK;
    for (size_t left = entry->info.uncompressed_size; sound && left;) {
        int size = unzReadCurrentFile(archive, out, left < LARGEST_READ ? left : LARGEST_READ);
        sound = size > 0;
        out += sound ? size : 0;
        left -= sound ? size : 0;
    }
    sound = sound && unzCloseCurrentFile(archive) == UNZ_OK;
    unzClose(archive);
    return sound;
}

static Entry choose_entry(Guard *guard, StepText bytes)
{
    Contents contents = {0};
    if (!list_contents(bytes, &contents))
        guard_fail(guard, FAULT_BROKEN_FILE,
                   "the zip archive is cut short or damaged: its directory cannot be read");
    if (contents.models > 1)
        guard_fail(guard, FAULT_BROKEN_FILE, "the zip archive holds %zu IFC files; send them one at a time",
                   contents.models);
    if (!contents.models && contents.files != 1)
        guard_fail(guard, FAULT_NOT_IFC, "the file is a zip archive with no .ifc file in it%s%s",
                   contents.kind ? ": it holds " : "", contents.kind ? contents.kind : "");
    return contents.chosen;
}

StepText unpack_zip(Worker *worker, StepText bytes, size_t limit)
{
    Guard *guard = &worker->guard;
    Entry entry = choose_entry(guard, bytes);
    if (entry.info.flag & FLAG_ENCRYPTED)
        guard_fail(guard, FAULT_BROKEN_FILE, "the zip archive is encrypted; pack it without a password");
    if (entry.info.compression_method != METHOD_STORED && entry.info.compression_method != Z_DEFLATED)
        guard_fail(guard, FAULT_BROKEN_FILE, "the zip archive is packed by method %lu; only Deflate is read",
                   entry.info.compression_method);
    if (entry.info.uncompressed_size > limit)
        refuse_unpacked_size(worker, limit);
    char *out = NEW(&worker->keep, char, entry.info.uncompressed_size);
    if (!extract(bytes, &entry, out))
        guard_fail(guard, FAULT_BROKEN_FILE,
                   "the zip archive is cut short or damaged: its file does not unpack");
    return (StepText){out, entry.info.uncompressed_size};
}

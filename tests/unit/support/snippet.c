#include "tests/unit/support/snippet.h"

#include <stdio.h>
#include <stdlib.h>
#include <zlib.h>

enum { LARGEST_SEED = 16 << 10 };

/* `make fuzz` names a folder, and so gets the tests' files as seeds. */
static const char *offer_as_seed(const char *text)
{
    const char *folder = getenv("JAMB_FUZZ_SEEDS");
    if (!folder || strlen(text) > LARGEST_SEED)
        return text;
    unsigned long name = crc32(0, (const Bytef *)text, strlen(text));
    FILE *seed = fopen(arena_format(&test_worker->keep, "%s/%08lx.ifc", folder, name), "w");
    ck_assert(seed && fputs(text, seed) >= 0 && fclose(seed) == 0);
    return text;
}

const char *snippet_text(const char *records, SnippetOptions options)
{
    return offer_as_seed(
        arena_format(&test_worker->keep,
                     "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION((''),'2;1');\n"
                     "FILE_NAME('snippet.ifc','',(''),(''),'','jamb tests','');\n"
                     "FILE_SCHEMA(('%s'));\nENDSEC;\nDATA;\n%s\n"
                     "#900001=IFCPROJECT('0000000000000000900001',$,'Project',$,$,$,$,(#900002),#900005);\n"
                     "#900002=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-5,#900003,$);\n"
                     "#900003=IFCAXIS2PLACEMENT3D(#900004,$,$);\n"
                     "#900004=IFCCARTESIANPOINT((0.,0.,0.));\n"
                     "#900005=IFCUNITASSIGNMENT((#900006,#900007,#900008,#%d));\n"
                     "#900006=IFCSIUNIT(*,.LENGTHUNIT.,%s,.METRE.);\n"
                     "#900007=IFCSIUNIT(*,.AREAUNIT.,$,.SQUARE_METRE.);\n"
                     "#900008=IFCSIUNIT(*,.VOLUMEUNIT.,$,.CUBIC_METRE.);\n"
                     "#900009=IFCSIUNIT(*,.PLANEANGLEUNIT.,$,.RADIAN.);\n"
                     "#900010=IFCCONVERSIONBASEDUNIT(#900011,.PLANEANGLEUNIT.,'DEGREE',#900012);\n"
                     "#900011=IFCDIMENSIONALEXPONENTS(0,0,0,0,0,0,0);\n"
                     "#900012=IFCMEASUREWITHUNIT(IFCPLANEANGLEMEASURE(0.017453292519943295),#900009);\n"
                     "ENDSEC;\nEND-ISO-10303-21;\n",
                     options.schema ? options.schema : "IFC4", records, options.degrees ? 900010 : 900009,
                     options.millimetres ? ".MILLI." : "$"));
}

const IfcFile *snippet_open_with(const char *records, SnippetOptions options)
{
    const char *text = snippet_text(records, options);
    return ifc_open(test_pool, text, strlen(text), SIZE_MAX);
}

const IfcFile *snippet_open(const char *records)
{
    return snippet_open_with(records, (SnippetOptions){0});
}

static JambModel *latest_model;

/* A model lies in mapped memory, where LeakSanitizer does not look for pointers. */
__attribute__((destructor)) static void free_latest_model(void)
{
    jamb_free(latest_model);
}

const JambModel *snippet_analyze(const char *records, SnippetOptions options, JambScope scope)
{
    const char *text = snippet_text(records, options);
    JambError error;
    free_latest_model();
    latest_model = jamb_analyze(text, strlen(text), &(JambOptions){.scope = scope}, &error);
    ck_assert_msg(latest_model, "%s", error.message);
    return latest_model;
}

RecordRef snippet_ref(const IfcFile *file, uint64_t id)
{
    RecordRef record = step_find(&file->step, id);
    ck_assert_msg(record != NO_RECORD, "the file has no record #%llu", (unsigned long long)id);
    return record;
}

const IfcRecord *snippet_read(const IfcFile *file, uint64_t id)
{
    return ifc_read(file, test_worker, snippet_ref(file, id), IFC_ANY);
}

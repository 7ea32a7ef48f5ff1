#include "ifc/schema.h"

#include <stdlib.h>

_Static_assert((int)IFC_TYPE_COUNT <= (int)STEP_NAME_MASK, "a type must fit a record's tag");

const StepName ifc_type_names[IFC_TYPE_COUNT] = {
    "unknown entity",
#define ENTITY(type, name, ...) name,
#include "ifc/schema.inc"
#undef ENTITY
};

const uint16_t ifc_subtype_counts[IFC_TYPE_COUNT] = {
    0,
#define ENTITY(type, name, subtypes, ...) subtypes,
#include "ifc/schema.inc"
#undef ENTITY
};

/* A line for each type, as in schema.inc: "IfcCircle_Radius = 1". */
static const char attribute_lines[] = "\n"
#define ENTITY(type, name, subtypes, ...) #__VA_ARGS__ "\n"
#include "ifc/schema.inc"
#undef ENTITY
    ;

static const char *find_in_line(Arena *arena, const char *at, unsigned attribute)
{
    for (unsigned long place = 0; *at != '\n'; place++) {
        const char *name = strchr(at, '_') + 1;
        int length = (int)strcspn(name, " ,\n");
        if (name[length] == ' ')
            place = strtoul(name + length + strlen(" = "), NULL, 10);
        if (place == attribute)
            return arena_format(arena, "%.*s", length, name);
        at = name + strcspn(name, ",\n");
    }
    return NULL;
}

const char *ifc_attribute_name(Arena *arena, IfcType type, unsigned attribute)
{
    const char *line = attribute_lines, *name = NULL;
    for (IfcType above = IFC_UNKNOWN; above <= type; above++, line = strchr(line, '\n') + 1) {
        const char *found = ifc_is_a(type, above) ? find_in_line(arena, line, attribute) : NULL;
        name = found ? found : name;
    }
    return name ? name : arena_format(arena, "attribute %u", attribute + 1);
}

/* The entities of all IFC versions as one tree, and their attributes by name. schema.inc lists them. */
#ifndef JAMB_IFC_SCHEMA_H
#define JAMB_IFC_SCHEMA_H

#include "step/index.h"

/* An entity is followed by its subtypes. IfcBuildingElement goes by its later name, IfcBuiltElement. */
typedef enum {
    IFC_UNKNOWN, /* A name that no schema has. */
#define ENTITY(type, ...) type,
#include "ifc/schema.inc"
#undef ENTITY
    IFC_TYPE_COUNT,
    IFC_ANY = IFC_TYPE_COUNT, /* Everything is one. */
} IfcType;

/* An attribute goes by the entity that declares it: IfcRoot_Name, IfcSweptAreaSolid_SweptArea. */
enum {
#define ENTITY(type, name, subtypes, ...) type##_ATTRIBUTES, ##__VA_ARGS__,
#include "ifc/schema.inc"
#undef ENTITY
};

extern const StepName ifc_type_names[IFC_TYPE_COUNT];
extern const uint16_t ifc_subtype_counts[IFC_TYPE_COUNT];

/* Whether `type` is `supertype` or one of its subtypes. */
static inline bool ifc_is_a(IfcType type, IfcType supertype)
{
    return supertype == IFC_ANY || (unsigned)(type - supertype) <= ifc_subtype_counts[supertype];
}

/* "IfcWallStandardCase" */
static inline const char *ifc_type_name(IfcType type)
{
    return ifc_type_names[type];
}

/* For messages: "Depth", or "attribute 4" where the table has no name. */
const char *ifc_attribute_name(Arena *arena, IfcType type, unsigned attribute);

#endif

#include "analysis/rules.h"

static const RuleInfo rules[RULE_COUNT] = {
    [RULE_OPENING_THROUGH] =
        {"opening.through", SEVERITY_ERROR, "The opening cuts right through its host.",
         "Deepen it until it passes both faces. If a niche is meant, export it as a recess."},
    [RULE_OPENING_PERPENDICULAR] = {"opening.perpendicular", SEVERITY_ERROR,
                                    "In a wall or slab, every extrusion runs square across the host's plane.",
                                    "Draw the outline on the host's face and extrude it straight through."},
    [RULE_OPENING_PLACEMENT] =
        {"opening.placement", SEVERITY_ERROR, "The opening's local placement is relative to its host's.",
         "Attach the opening to its host, so that PlacementRelTo is the host's placement."},
    [RULE_OPENING_SWEPT_SOLID] =
        {"opening.swept-solid", SEVERITY_ERROR, "The opening has a Body representation of type SweptSolid.",
         "Export it as an extrusion, not as a Brep, mesh, mapped shape or reference."},
    [RULE_OPENING_SINGLE_EXTRUSION] = {"opening.single-extrusion", SEVERITY_ERROR,
                                       "The opening's Body is exactly one IfcExtrudedAreaSolid.",
                                       "Model it as one extrusion, and any rebate as a recess of its own."},
    [RULE_OPENING_PROFILE] = {"opening.profile", SEVERITY_ERROR,
                              "The profile is a rectangle, a circle or an arbitrary closed profile.",
                              "Export the outline as an arbitrary closed profile."},
    [RULE_OPENING_PROFILE_AXES] =
        {"opening.profile-axes", SEVERITY_ERROR,
         "A rectangle in a wall has XDim as its height and YDim as its width.",
         "Turn the profile's x axis upright, or take the width and height from this report."},
    [RULE_WINDOW_FILLS] =
        {"window.fills", SEVERITY_ERROR, "The window fills an opening through IfcRelFillsElement.",
         "Insert the window into its wall or roof, so that the export gives it an opening."},
    [RULE_WINDOW_PLACEMENT] = {"window.placement", SEVERITY_ERROR,
                               "The window's local placement is relative to its opening's.",
                               "Export it with PlacementRelTo as the opening's placement."},
    [RULE_WINDOW_DIRECTION] = {"window.direction", SEVERITY_ERROR,
                               "The window's y axis runs through the opening, in either sense.",
                               "Turn its placement so that x runs along the host and y through it."},
    [RULE_WINDOW_PROFILE] =
        {"window.profile", SEVERITY_ERROR,
         "A Profile representation holds a closed rectangle in an xz plane of the window's placement.",
         "Export the window's outline as a representation named Profile."},
    [RULE_WINDOW_BODY] =
        {"window.body", SEVERITY_ERROR,
         "The window's Body, if it has one, is a SweptSolid, SurfaceModel, Brep or CSG, mapped or not.",
         "Export the Body as one of these, or leave it out."},
    [RULE_WINDOW_TYPE] = {"window.type", SEVERITY_ERROR, "The window has an IfcWindowType or IfcWindowStyle.",
                          "Give it a type, and export types."},
    [RULE_WINDOW_PARTITIONING] =
        {"window.partitioning", SEVERITY_ERROR, "The window's type says how it is divided into panels.",
         "Set PartitioningType (OperationType on a style), for example to SINGLE_PANEL."},
    [RULE_WINDOW_PRECEDENCE] = {"window.precedence", SEVERITY_ERROR,
                                "The window's type has ParameterTakesPrecedence set to TRUE.",
                                "Set it, if the lining and panel parameters do describe the window."},
    [RULE_WINDOW_LINING] = {"window.lining", SEVERITY_ERROR,
                            "The window's type has exactly one set of lining properties.",
                            "Give the type one IfcWindowLiningProperties or Pset_WindowLiningProperties."},
    [RULE_WINDOW_PANELS] =
        {"window.panels", SEVERITY_ERROR, "The window's type has one or more sets of panel properties.",
         "Give the type an IfcWindowPanelProperties or Pset_WindowPanelProperties for each panel."},
    [RULE_OPENING_HOST] = {"opening.host", SEVERITY_ERROR, "The opening voids no element, or several.",
                           "Give it exactly one IfcRelVoidsElement, or delete it."},
    [RULE_OPENING_CONTAINED] =
        {"opening.contained", SEVERITY_ERROR,
         "The opening is contained in the spatial structure, which IFC4 and later forbid.",
         "Take it out of IfcRelContainedInSpatialStructure: it belongs to its host."},
    [RULE_OPENING_DECLARED_KIND] =
        {"opening.declared-kind", SEVERITY_WARNING,
         "The opening is declared as a through opening but is a recess, or the reverse.",
         "Correct its depth, or its PredefinedType (ObjectType in IFC2x)."},
    [RULE_OPENING_DETACHED] = {"opening.detached", SEVERITY_WARNING, "The opening misses its host.",
                               "Move it into its host, give it the right host, or delete it."},
    [RULE_OPENING_SKIN] = {"opening.skin", SEVERITY_WARNING, "A recess leaves less than 5 mm of its host.",
                           "Deepen it: it was most likely meant to cut through."},
    [RULE_OPENING_DIRECTIONS] = {"opening.directions", SEVERITY_WARNING,
                                 "The opening's extrusions are not all parallel.",
                                 "Extrude them all one way, or split it into several openings."},
    [RULE_OPENING_REFERENCE_HOLE] = {"opening.reference-hole", SEVERITY_WARNING,
                                     "The opening is a Reference, and its host's body has no hole there.",
                                     "Export the host with the hole in its body, or the opening as a Body."},
    [RULE_OPENING_QUANTITY] =
        {"opening.quantity", SEVERITY_WARNING,
         "A stated quantity is over 1 % from both the measured value and the opening's whole shape.",
         "Recompute the quantities before export, or take them from this report."},
    [RULE_OPENING_OVERLAP] = {"opening.overlap", SEVERITY_INFO,
                              "Two openings share material, so their volumes count it twice.",
                              "Use the host's net volume in a take-off, not the sum of its openings."},
    [RULE_FILLING_MISPLACED] = {"filling.misplaced", SEVERITY_WARNING,
                                "A window or door lies outside the opening that it fills.",
                                "Move it into its opening, or relate it to the right one."},
    [RULE_WINDOW_PARAMETERS] = {"window.parameters", SEVERITY_WARNING,
                                "Panels do not match the partitioning, dividers are out of order or outside "
                                "the outline, or no room is left for glass.",
                                "Correct the lining and panel properties of the window's type."},
    [RULE_WINDOW_INCOMPLETE] = {"window.incomplete", SEVERITY_INFO,
                                "The window has no Body, and its parameters do not suffice to build it.",
                                "Add the parameters that the message names, or export a Body."},
    [RULE_GEOMETRY_REPAIRED] =
        {"geometry.repaired", SEVERITY_INFO,
         "A shape was mended: an open outline was closed, a shell turned outward, or the like.",
         "Nothing is needed here, but other programs may draw it wrongly."},
    [RULE_GEOMETRY_OPEN] = {"geometry.open", SEVERITY_INFO,
                            "A host is a surface that cannot be closed, so it has no volume.",
                            "Export it as a solid."},
    [RULE_GEOMETRY_MISSING] = {"geometry.missing", SEVERITY_INFO,
                               "A host or opening has no shape, so it cannot be measured.",
                               "Export it with a Body representation."},
    [RULE_GEOMETRY_FAILED] = {"geometry.failed", SEVERITY_ERROR, "A shape could not be built or cut.",
                              "Remodel the shape that the message names, and export again."},
    [RULE_GEOMETRY_UNSUPPORTED] = {"geometry.unsupported", SEVERITY_WARNING,
                                   "A shape is of a kind that jamb does not build.",
                                   "Export the element as an extrusion, Brep or mesh."},
    [RULE_FILE_REFERENCE] = {"file.reference", SEVERITY_ERROR, "A record refers to one that the file lacks.",
                             "Export the file again."},
    [RULE_FILE_RECORD] = {"file.record", SEVERITY_ERROR, "A record is malformed, and was skipped.",
                          "Export the file again, or mend the record."},
    [RULE_FILE_DUPLICATE_ID] = {"file.duplicate-id", SEVERITY_ERROR,
                                "Two records have the same STEP id. The first is used.",
                                "Export the file again, and do not join files as text."},
    [RULE_FILE_DUPLICATE_GLOBAL_ID] = {"file.duplicate-global-id", SEVERITY_WARNING,
                                       "Two elements have the same GlobalId.",
                                       "Give one of them a new GlobalId."},
    [RULE_FILE_UNITS] = {"file.units", SEVERITY_WARNING,
                         "A unit is missing or unreadable, so metres or radians are assumed.",
                         "Set the project's units, and export again."},
    [RULE_FILE_SCHEMA] = {"file.schema", SEVERITY_WARNING,
                          "The file's IFC version is missing or unknown, so the nearest one is assumed.",
                          "Export it as IFC2X3, IFC4 or IFC4X3."},
};

const RuleInfo *rule_info(Rule rule)
{
    return &rules[rule];
}

const char *severity_name(Severity severity)
{
    return severity == SEVERITY_ERROR ? "error" : severity == SEVERITY_WARNING ? "warning" : "info";
}

Verdict conformity_verdict(const Conformity *conformity)
{
    Verdict overall = MET;
    for (int rule = 0; rule < CONSTRAINT_COUNT; rule++) {
        if (conformity->verdicts[rule] == UNMET)
            return UNMET;
        if (conformity->verdicts[rule] == UNJUDGED)
            overall = UNJUDGED;
    }
    return overall;
}

#include "analysis/opening.h"

#include "geom/tolerance.h"

/* A recess that leaves less was most likely meant to cut through. */
#define THINNEST_SKIN 0.005

typedef struct {
    const Survey *survey;
    const Subject *subject;
    const Void *hollow;
    Opening *opening;
    /* Of its Body, if that could be read. */
    bool is_read, is_swept;
    RefList items;
} Judging;

static const char *host_label(const Judging *judging)
{
    return subject_label(judging->subject, judging->survey->host->subject.record);
}

static bool in_wall_or_slab(const Survey *survey)
{
    return survey->host && (survey->form == FORM_WALL || survey->form == FORM_SLAB);
}

static const char *profile_name(IfcType profile)
{
    return ifc_is_a(profile, IFC_RECTANGLE_PROFILE_DEF)          ? "rectangle"
           : ifc_is_a(profile, IFC_CIRCLE_PROFILE_DEF)           ? "circle"
           : ifc_is_a(profile, IFC_ARBITRARY_CLOSED_PROFILE_DEF) ? "arbitrary"
                                                                 : NULL;
}

/* An unmet constraint is a fault only in an element that claims to be a standard case. */
#define UNMET_BECAUSE(judging, rule, ...)                                                                    \
    (ifc_is((judging)->subject->analysis->file, (judging)->subject->record, IFC_OPENING_STANDARD_CASE)       \
         ? (subject_report((judging)->subject, rule, "is declared a standard case, but " __VA_ARGS__),       \
            UNMET)                                                                                           \
         : UNMET)

static Verdict cuts_through(const Judging *judging, Rule rule)
{
    if (!judging->survey->host)
        return UNMET_BECAUSE(judging, rule, "has no host to cut through");
    switch (judging->opening->kind) {
    case KIND_RECESS:
        return UNMET_BECAUSE(judging, rule, "leaves %s of %s",
                             subject_length(judging->subject, judging->survey->left), host_label(judging));
    case KIND_DETACHED:
        return UNMET_BECAUSE(judging, rule, "misses %s", host_label(judging));
    default:
        return judging->opening->kind == KIND_OPENING ? MET : UNJUDGED;
    }
}

static Verdict runs_across_host(const Judging *judging, Rule rule)
{
    if (!in_wall_or_slab(judging->survey) ||
        (!judging->hollow->extrusions.count && !judging->hollow->is_broken))
        return NOT_APPLICABLE;
    if (!judging->survey->is_measured)
        return UNJUDGED;
    EACH (extrusion, judging->hollow->extrusions)
        if (!are_parallel(extrusion->direction, judging->survey->frame.y))
            return UNMET_BECAUSE(judging, rule, "is extruded %.1f° off square to %s",
                                 degrees_between(extrusion->direction, judging->survey->frame.y),
                                 host_label(judging));
    return MET;
}

static Verdict placed_on_host(const Judging *judging, Rule rule)
{
    const HostShape *host = judging->survey->host;
    if (!host)
        return NOT_APPLICABLE;
    if (!host->is_placed || !judging->hollow->is_placed)
        return UNJUDGED;
    if (host->placement.self == NO_RECORD || judging->hollow->placement.parent != host->placement.self)
        return UNMET_BECAUSE(judging, rule, "its placement is not relative to that of %s",
                             host_label(judging));
    return MET;
}

static bool has_body(const Void *hollow)
{
    return hollow->representation != NO_RECORD && hollow->view == VIEW_BODY;
}

static Verdict is_swept_solid(const Judging *judging, Rule rule)
{
    if (!judging->is_read && (has_body(judging->hollow) ||
                              (judging->hollow->is_broken && judging->hollow->representation == NO_RECORD)))
        return UNJUDGED;
    return judging->is_swept ? MET : UNMET_BECAUSE(judging, rule, "has no Body of type SweptSolid");
}

static Verdict is_one_extrusion(const Judging *judging, Rule rule)
{
    if (!judging->is_read)
        return has_body(judging->hollow) ? UNJUDGED : NOT_APPLICABLE;
    if (judging->items.count != 1)
        return UNMET_BECAUSE(judging, rule, "its Body has %u items", judging->items.count);
    if (ifc_type(judging->subject->analysis->file, judging->items.items[0]) != IFC_EXTRUDED_AREA_SOLID)
        return UNMET_BECAUSE(judging, rule, "its Body is %s",
                             subject_label(judging->subject, judging->items.items[0]));
    return MET;
}

static Verdict has_plain_profile(const Judging *judging, Rule rule)
{
    if (!judging->hollow->extrusions.count)
        return judging->hollow->is_broken ? UNJUDGED : NOT_APPLICABLE;
    EACH (extrusion, judging->hollow->extrusions)
        if (!profile_name(extrusion->profile))
            return UNMET_BECAUSE(judging, rule, "its profile is an %s", ifc_type_name(extrusion->profile));
    return MET;
}

static Verdict has_upright_x(const Judging *judging, Rule rule)
{
    const Survey *survey = judging->survey;
    const Extrusion *extrusion = judging->hollow->extrusions.items;
    if (!survey->host || survey->form != FORM_WALL || judging->hollow->extrusions.count != 1 ||
        isnan(extrusion->x_dim))
        return NOT_APPLICABLE;
    if (!survey->is_measured)
        return UNJUDGED;
    if (!are_parallel(extrusion->direction, survey->frame.y))
        return NOT_APPLICABLE;
    bool is_square = fabs(extrusion->x_dim - extrusion->y_dim) <= TOLERANCE_TOUCH;
    if (are_perpendicular(extrusion->profile_x, survey->frame.x) ||
        (is_square && are_perpendicular(extrusion->profile_y, survey->frame.x)))
        return MET;
    return UNMET_BECAUSE(judging, rule, "its XDim of %s is not its height of %s",
                         subject_length(judging->subject, extrusion->x_dim),
                         subject_length(judging->subject, box_size(judging->opening->whole).z));
}

static const struct {
    Rule rule;
    Verdict (*judge)(const Judging *judging, Rule rule);
} constraints[] = {
    {RULE_OPENING_THROUGH, cuts_through},
    {RULE_OPENING_PERPENDICULAR, runs_across_host},
    {RULE_OPENING_PLACEMENT, placed_on_host},
    {RULE_OPENING_SWEPT_SOLID, is_swept_solid},
    {RULE_OPENING_SINGLE_EXTRUSION, is_one_extrusion},
    {RULE_OPENING_PROFILE, has_plain_profile},
    {RULE_OPENING_PROFILE_AXES, has_upright_x},
};

static OpeningKind declared_kind(const IfcRecord *record)
{
    if (!ifc_is_a(record->type, IFC_OPENING_ELEMENT))
        return KIND_UNKNOWN;
    bool is_old = record->file->version == IFC_VERSION_2X;
    unsigned attribute = is_old ? IfcObject_ObjectType : IfcOpeningElement_PredefinedType;
    if (ifc_equals(record, attribute, "opening") ||
        (is_old && (!ifc_has(record, attribute) || ifc_equals(record, attribute, ""))))
        return KIND_OPENING;
    return ifc_equals(record, attribute, "recess") ? KIND_RECESS : KIND_UNKNOWN;
}

static void read_declarations(void *context)
{
    Judging *judging = context;
    const Subject *subject = judging->subject;
    const IfcFile *file = subject->analysis->file;
    judging->opening->declared_kind =
        declared_kind(ifc_read(file, subject->worker, subject->record, IFC_ANY));
    if (!has_body(judging->hollow))
        return;
    const IfcRecord *body =
        ifc_read(file, subject->worker, judging->hollow->representation, IFC_REPRESENTATION);
    judging->is_swept = ifc_equals(body, IfcRepresentation_RepresentationType, "SweptSolid");
    judging->items = ifc_refs(body, IfcRepresentation_Items);
    judging->is_read = true;
}

static void describe_shape(const Judging *judging)
{
    const Void *hollow = judging->hollow;
    Opening *opening = judging->opening;
    if (hollow->representation != NO_RECORD)
        opening->representation = hollow->view == VIEW_BODY  ? "Body"
                                  : hollow->view == VIEW_BOX ? "Box"
                                                             : "Reference";
    if (!hollow->extrusions.count)
        return;
    const Extrusion *first = &hollow->extrusions.items[0];
    const Transform *world =
        judging->survey->host ? &judging->survey->host->placement.world : &hollow->placement.world;
    Vec3 direction = transform_direction(world, first->direction), up = vec_axis(2);
    opening->extrusion = are_parallel(direction, up)        ? "vertical"
                         : are_perpendicular(direction, up) ? "horizontal"
                                                            : "oblique";
    opening->profile = profile_name(first->profile) ? profile_name(first->profile) : "other";
}

static void check_relations(const Judging *judging)
{
    const Subject *subject = judging->subject;
    const IfcFile *file = subject->analysis->file;
    RefList hosts = ifc_related(file, RELATION_HOSTS, subject->record);
    if (!judging->survey->host)
        subject_report(subject, RULE_OPENING_HOST, "voids no element");
    else if (hosts.count > 1)
        subject_report(subject, RULE_OPENING_HOST, "voids %u elements, and is measured against %s",
                       hosts.count, host_label(judging));
    RecordRef container = ifc_first_related(file, RELATION_CONTAINER, subject->record);
    if (container != NO_RECORD && file->version != IFC_VERSION_2X)
        subject_report(subject, RULE_OPENING_CONTAINED, "is contained in %s, but belongs to its host alone",
                       subject_label(subject, container));
}

static void check_shape(const Judging *judging)
{
    const Void *hollow = judging->hollow;
    if (!hollow->tool.count && !hollow->is_broken)
        subject_report(judging->subject, RULE_GEOMETRY_MISSING,
                       "has no shape, so it cuts nothing and cannot be measured");
    EACH (extrusion, hollow->extrusions) {
        Vec3 first = hollow->extrusions.items[0].direction;
        if (!are_parallel(extrusion->direction, first)) {
            subject_report(judging->subject, RULE_OPENING_DIRECTIONS, "has extrusions at %.1f° to each other",
                           degrees_between(extrusion->direction, first));
            return;
        }
    }
}

static void report_detached(const Judging *judging)
{
    const Subject *subject = judging->subject;
    double gap =
        box_distance(judging->opening->whole, host_bounds_in(judging->survey->host, &judging->survey->frame));
    if (gap > TOLERANCE_TOUCH)
        subject_report(subject, RULE_OPENING_DETACHED, "misses %s by at least %s", host_label(judging),
                       subject_length(subject, gap));
    else
        subject_report(subject, RULE_OPENING_DETACHED, "lies beside %s, and takes nothing out of it",
                       host_label(judging));
}

static void check_cut(const Judging *judging)
{
    const Subject *subject = judging->subject;
    const Survey *survey = judging->survey;
    const Opening *opening = judging->opening;
    if (opening->kind == KIND_DETACHED) {
        report_detached(judging);
        return;
    }
    if (opening->kind == KIND_RECESS && opening->declared_kind == KIND_OPENING)
        subject_report(subject, RULE_OPENING_DECLARED_KIND,
                       "is declared an opening, but is a recess: it is %s deep and leaves %s of %s",
                       subject_length(subject, opening->depth), subject_length(subject, survey->left),
                       host_label(judging));
    if (opening->kind == KIND_OPENING && opening->declared_kind == KIND_RECESS)
        subject_report(subject, RULE_OPENING_DECLARED_KIND,
                       "is declared a recess, but cuts through all %s of %s",
                       subject_length(subject, opening->depth), host_label(judging));
    if (opening->kind == KIND_RECESS && survey->left < THINNEST_SKIN - TOLERANCE_WELD)
        subject_report(subject, RULE_OPENING_SKIN, "stops %s short of the far face of %s",
                       subject_length(subject, survey->left), host_label(judging));
    if (judging->hollow->view == VIEW_REFERENCE && !survey->has_hole)
        subject_report(subject, RULE_OPENING_REFERENCE_HOLE,
                       "is a Reference of %s × %s, but the body of %s has no hole there",
                       subject_length(subject, opening->width), subject_length(subject, opening->height),
                       host_label(judging));
    opening_check_quantities(survey);
}

void opening_judge(const Survey *survey)
{
    Judging judging = {.survey = survey,
                       .subject = &survey->hollow->subject,
                       .hollow = survey->hollow,
                       .opening = survey->hollow->opening};
    subject_try(judging.subject, read_declarations, &judging);
    describe_shape(&judging);
    check_relations(&judging);
    check_shape(&judging);
    if (survey->is_measured)
        check_cut(&judging);
    for (size_t i = 0; i < COUNT_OF(constraints); i++)
        judging.opening->conformity.verdicts[constraints[i].rule] =
            constraints[i].judge(&judging, constraints[i].rule);
}

void analyse_stray_opening(const Subject *subject)
{
    Void hollow = void_create(subject, subject->element->opening, NULL);
    opening_judge(&(Survey){.hollow = &hollow});
}

/* The constraints of IfcOpeningStandardCase. */
#include "analysis/opening_judging.h"

#include "geom/tolerance.h"

static bool in_wall_or_slab(const Survey *survey)
{
    return survey->host && (survey->form == FORM_WALL || survey->form == FORM_SLAB);
}

static Verdict cuts_through(const Judging *judging, Rule rule)
{
    if (!judging->survey->host)
        return UNMET_BECAUSE(judging->subject, rule, "has no host to cut through");
    switch (judging->opening->kind) {
    case KIND_RECESS:
        return UNMET_BECAUSE(judging->subject, rule, "leaves %s of %s",
                             subject_length(judging->subject, judging->survey->left), host_label(judging));
    case KIND_DETACHED:
        return UNMET_BECAUSE(judging->subject, rule, "misses %s", host_label(judging));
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
            return UNMET_BECAUSE(judging->subject, rule, "is extruded %.1f° off square to %s",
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
        return UNMET_BECAUSE(judging->subject, rule, "its placement is not relative to that of %s",
                             host_label(judging));
    return MET;
}

static Verdict is_swept_solid(const Judging *judging, Rule rule)
{
    if (!judging->is_read && void_may_have_body(judging->hollow))
        return UNJUDGED;
    return judging->is_swept ? MET : UNMET_BECAUSE(judging->subject, rule, "has no Body of type SweptSolid");
}

static Verdict is_one_extrusion(const Judging *judging, Rule rule)
{
    if (!judging->is_read)
        return void_has_body(judging->hollow) ? UNJUDGED : NOT_APPLICABLE;
    if (judging->items.count != 1)
        return UNMET_BECAUSE(judging->subject, rule, "its Body has %u items", judging->items.count);
    if (ifc_type(judging->subject->analysis->file, judging->items.items[0]) != IFC_EXTRUDED_AREA_SOLID)
        return UNMET_BECAUSE(judging->subject, rule, "its Body is %s",
                             subject_label(judging->subject, judging->items.items[0]));
    return MET;
}

static Verdict has_plain_profile(const Judging *judging, Rule rule)
{
    if (!judging->hollow->extrusions.count)
        return judging->hollow->is_broken ? UNJUDGED : NOT_APPLICABLE;
    EACH (extrusion, judging->hollow->extrusions)
        if (!profile_name(extrusion->profile))
            return UNMET_BECAUSE(judging->subject, rule, "its profile is an %s",
                                 ifc_type_name(extrusion->profile));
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
    return UNMET_BECAUSE(judging->subject, rule, "its XDim of %s is not its height of %s",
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

void opening_judge_constraints(const Judging *judging)
{
    for (size_t i = 0; i < COUNT_OF(constraints); i++)
        judging->opening->conformity.verdicts[constraints[i].rule] =
            constraints[i].judge(judging, constraints[i].rule);
}

/* The readers of lists and points. Most of a model's geometry passes through here, straight from the text. */
#include "ifc/value.h"

const IfcRecord *ifc_list(const IfcRecord *record, unsigned attribute)
{
    IfcRecord *list = COPY(&record->worker->scratch, record, 1);
    list->count = 0;
    list->within = record->within == NOT_A_LIST ? attribute : record->within;
    const char *at = value_at(record, attribute);
    if (*at != '(' && !value_is_unset(at))
        value_mismatch(record, attribute, at, "a list");
    if (*at == '(' && !value_split(list, at))
        ifc_reject(record, attribute, "is a malformed list");
    return list;
}

/* From where a value starts to its first item, or to the closing bracket of an empty list. */
static bool walk_in(ItemWalk *walk)
{
    bool opened = false;
    for (;; walk->at++, walk->depth++, opened = true) {
        walk->at = step_skip_blanks(walk->at);
        const char *bracket = walk->at;
        while (is_letter(*walk->at) && is_name_character(*bracket))
            bracket++;
        if (*(bracket = step_skip_blanks(bracket)) != '(')
            return !opened || *walk->at != ')';
        walk->at = bracket;
    }
}

void walk_on_slowly(const IfcRecord *record, unsigned attribute, ItemWalk *walk)
{
    do {
        for (; walk->depth && *walk->at == ')'; walk->depth--)
            walk->at = step_skip_blanks(walk->at + 1);
        if (!walk->depth) {
            walk->at = NULL;
            return;
        }
        if (*walk->at++ != ',')
            ifc_reject(record, attribute, "is a malformed list");
    } while (!walk_in(walk));
}

ItemWalk walk_start(const IfcRecord *record, unsigned attribute)
{
    ItemWalk walk = {value_at(record, attribute), 0};
    if (value_is_unset(walk.at))
        walk.at = NULL;
    else if (!walk_in(&walk))
        walk_on_slowly(record, attribute, &walk);
    return walk;
}

RefList ifc_refs(const IfcRecord *record, unsigned attribute)
{
    IndexList refs = {0};
    for (ItemWalk walk = walk_start(record, attribute); walk.at; walk_on(record, attribute, &walk))
        PUSH(&record->worker->scratch, refs, value_ref(record, attribute, &walk.at));
    return (RefList){refs.items, refs.count};
}

NumberList ifc_numbers(const IfcRecord *record, unsigned attribute)
{
    NumberList numbers = {0};
    for (ItemWalk walk = walk_start(record, attribute); walk.at; walk_on(record, attribute, &walk))
        PUSH(&record->worker->scratch, numbers, value_number(record, attribute, &walk.at));
    return numbers;
}

static uint32_t read_index(const IfcRecord *record, unsigned attribute, const char **at, uint32_t limit)
{
    uint64_t bytes = load_64(*at);
    unsigned digits = count_digits(bytes);
    double index;
    if (digits && ((*at)[digits] == ',' || (*at)[digits] == ')')) {
        index = digits_value(bytes, digits);
        *at += digits;
    } else {
        index = value_number(record, attribute, at);
    }
    if (index < 1 || index > limit || index != (uint32_t)index)
        ifc_reject(record, attribute,
                   arena_format(&record->worker->scratch, "has the index %.0f, which is not one of 1 to %u",
                                index, limit));
    return (uint32_t)index - 1;
}

IndexList ifc_indices(const IfcRecord *record, unsigned attribute, uint32_t limit)
{
    IndexList indices = {0};
    for (ItemWalk walk = walk_start(record, attribute); walk.at; walk_on(record, attribute, &walk))
        PUSH(&record->worker->scratch, indices, read_index(record, attribute, &walk.at, limit));
    return indices;
}

/* From the first of up to three numbers to the bracket after them. */
static Vec3 read_coordinates(const IfcRecord *record, unsigned attribute, const char **at, double unit)
{
    double values[3] = {0};
    for (size_t i = 0; i < COUNT_OF(values); i++) {
        values[i] = value_number(record, attribute, at) * unit;
        if (!isfinite(values[i]))
            ifc_reject(record, attribute, "is too large");
        if (**at == ')')
            return (Vec3){values[0], values[1], values[2]};
        *at = step_skip_blanks(*at + 1);
    }
    ifc_reject(record, attribute, "has a point with more than three coordinates");
}

/* A point or a direction, whose one attribute is its coordinates. It is not split into values first. */
static Vec3 read_vector(const IfcRecord *from, unsigned attribute, RecordRef ref, IfcType type, double unit)
{
    const IfcFile *file = from->file;
    if (file->step.tags[ref] != type) {
        value_expect(from, attribute, ref, type);
        ifc_read(file, from->worker, ref, type);
    }
    const char *list = step_skip_blanks(step_attributes(&file->step, ref) + 1);
    IfcRecord vector = {file, from->worker, ref, type, 1, NOT_A_LIST, &list};
    if (*list != '(')
        value_mismatch(&vector, 0, list, "a list");
    const char *at = step_skip_blanks(list + 1);
    Vec3 result = read_coordinates(&vector, 0, &at, unit);
    if (*step_skip_blanks(at + 1) != ')')
        ifc_reject(&vector, 0, "is followed by more");
    return result;
}

PointList ifc_points(const IfcRecord *record, unsigned attribute)
{
    double unit = record->file->units.length;
    PointList points = {0};
    for (ItemWalk walk = walk_start(record, attribute); walk.at; walk_on(record, attribute, &walk)) {
        Vec3 point = *walk.at == '#' || walk.depth < 2
                         ? read_vector(record, attribute, value_ref(record, attribute, &walk.at),
                                       IFC_CARTESIAN_POINT, unit)
                         : read_coordinates(record, attribute, &walk.at, unit);
        PUSH(&record->worker->scratch, points, point);
    }
    return points;
}

Vec3 ifc_point(const IfcRecord *record, unsigned attribute)
{
    return read_vector(record, attribute, ifc_ref(record, attribute), IFC_CARTESIAN_POINT,
                       record->file->units.length);
}

Vec3 ifc_read_point(const IfcFile *file, Worker *worker, RecordRef ref)
{
    if (file->step.tags[ref] != IFC_CARTESIAN_POINT)
        ifc_read(file, worker, ref, IFC_CARTESIAN_POINT);
    return read_vector(&(IfcRecord){.file = file, .worker = worker}, 0, ref, IFC_CARTESIAN_POINT,
                       file->units.length);
}

Vec3 ifc_direction(const IfcRecord *record, unsigned attribute)
{
    return read_vector(record, attribute, ifc_ref(record, attribute), IFC_DIRECTION, 1);
}

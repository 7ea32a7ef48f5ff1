#include "analysis/filling.h"

#include "analysis/steps.h"

/* The type's operation counts first: IFC4 gives a door its own for when it has no type. */
static void read_operation(void *context)
{
    const FillingSource *source = context;
    const Subject *subject = source->subject;
    const IfcFile *file = subject->analysis->file;
    Door *door = subject->element->door;
    bool is_style = ifc_is(file, source->type, IFC_DOOR_STYLE);
    if (is_style || ifc_is(file, source->type, IFC_DOOR_TYPE))
        door->operation = filling_enum(subject_read(subject, source->type, IFC_ANY),
                                       is_style ? IfcDoorStyle_OperationType : IfcDoorType_OperationType);
    if (!door->operation && source->read)
        door->operation =
            filling_enum(subject_read(subject, subject->record, IFC_ANY), IfcDoor_OperationType);
}

void analyse_door(const Subject *subject)
{
    FillingSource source = filling_read(subject, &subject->element->door->filling);
    subject_try(subject, read_operation, &source);
    FillingBody body = filling_build_body(&source);
    filling_show(&source, body.model, body.bounds);
    filling_check_body(&source, &body);
}

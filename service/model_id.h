/* A model's id is a version 7 UUID. It begins with the time, so the names of the folders alone give the
 * models' order and age. */
#ifndef JAMB_SERVICE_MODEL_ID_H
#define JAMB_SERVICE_MODEL_ID_H

#include "api/store.h"

enum { TIMESTAMP_CAPACITY = 40 };

ModelId model_id_create(void);

/* Since 1970. */
uint64_t model_id_milliseconds(ModelId id);
uint64_t current_milliseconds(void);

/* As 2025-01-31T09:30:00.000Z. */
void format_timestamp(uint64_t milliseconds, char text[TIMESTAMP_CAPACITY]);

#endif

/* Colours: of items, of materials, and by entity. A style that cannot be read is noted and passed over. */
#ifndef JAMB_SHAPE_STYLE_H
#define JAMB_SHAPE_STYLE_H

#include "shape/build.h"

typedef struct {
    float rgba[4];
} Color;

/* The opacity of what has no colour yet. */
#define UNPAINTED (-1.0F)
#define NO_COLOR ((Color){{0, 0, 0, UNPAINTED}})

static inline bool is_painted(const float rgba[4])
{
    return rgba[3] != UNPAINTED;
}

static inline float color_channel(double value)
{
    return (float)clamped(value, 0, 1);
}

/* Runs work that reads colours. If it fails, that is a repair, and the shape is still built. */
bool style_try(Build *build, GuardedWork *read, void *context);

/* NO_COLOR if it has no surface style. */
Color style_of_item(Build *build, RecordRef item);

/* From its material, or its type's, or else its entity. */
Color style_of_product(Build *build, RecordRef product);

/* Gives the colour to those parts, from `first` on, that have none. */
void style_paint(Build *build, uint32_t first, Color color);

#endif

/* Colours: sRGB and opacity, each from 0 to 1. */
#ifndef JAMB_BASE_COLOR_H
#define JAMB_BASE_COLOR_H

#include "base/vec.h"

typedef struct {
    float red, green, blue, opacity;
} Color;

/* Of what has no colour yet. */
#define NO_COLOR ((Color){.opacity = -1})

static inline bool is_painted(Color color)
{
    return color.opacity >= 0;
}

/* Values out of range are brought into it. */
static inline Color color_of(double red, double green, double blue, double opacity)
{
    return (Color){(float)clamped(red, 0, 1), (float)clamped(green, 0, 1), (float)clamped(blue, 0, 1),
                   (float)clamped(opacity, 0, 1)};
}

#endif

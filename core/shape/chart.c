#include "shape/chart.h"

void chart_add_face(Build *build, Shell *shell, const CurvedFace *face)
{
    (void)shell, (void)face;
    build_unsupported(build, build->subject);
}

#include "tests/unit/support/solids.h"

#include "tests/unit/support/unit.h"

#include <stdlib.h>

Shell box_shell(Box box)
{
    return shell_of_box(test_arena, box);
}

Shell prism_shell(const Vec2 *outline, uint32_t count, double low, double high)
{
    Shell shell = {0};
    uint32_t *bottom = NEW(test_arena, uint32_t, count), *top = NEW(test_arena, uint32_t, count);
    for (uint32_t i = 0; i < count; i++) {
        uint32_t next = (i + 1) % count;
        bottom[count - 1 - i] = shell_add_point(test_arena, &shell, (Vec3){outline[i].x, outline[i].y, low});
        top[i] = shell_add_point(test_arena, &shell, (Vec3){outline[i].x, outline[i].y, high});
        shell_add_face(test_arena, &shell, (uint32_t[]){2 * i, 2 * next, 2 * next + 1, 2 * i + 1}, 4);
    }
    shell_add_face(test_arena, &shell, bottom, count);
    shell_add_face(test_arena, &shell, top, count);
    return shell;
}

Shell ball_shell(double radius, uint32_t sides)
{
    Shell shell = {0};
    uint32_t rings = sides / 2 - 1;
    for (uint32_t ring = 0; ring < rings; ring++) {
        for (uint32_t i = 0; i < sides; i++) {
            double down = 2 * M_PI * (ring + 1) / sides, around = 2 * M_PI * i / sides;
            shell_add_point(
                test_arena, &shell,
                vec_scale((Vec3){sin(down) * cos(around), sin(down) * sin(around), cos(down)}, radius));
        }
    }
    uint32_t north = shell_add_point(test_arena, &shell, (Vec3){0, 0, radius});
    uint32_t south = shell_add_point(test_arena, &shell, (Vec3){0, 0, -radius}), last = (rings - 1) * sides;
    for (uint32_t i = 0; i < sides; i++) {
        uint32_t next = (i + 1) % sides;
        shell_add_face(test_arena, &shell, (uint32_t[]){north, i, next}, 3);
        shell_add_face(test_arena, &shell, (uint32_t[]){south, last + next, last + i}, 3);
        for (uint32_t row = 0; row < last; row += sides)
            shell_add_face(test_arena, &shell,
                           (uint32_t[]){row + i, row + sides + i, row + sides + next, row + next}, 4);
    }
    return shell;
}

typedef struct {
    Vec3 from, to;
} Segment;

static int compare_bytes(const void *a, const void *b)
{
    return memcmp(a, b, sizeof(Segment));
}

double closed_volume(const Shell *shell)
{
    Mesh mesh = mesh_from_shell(test_arena, shell);
    uint32_t count = mesh.indices.count;
    Segment *forward = NEW(test_arena, Segment, count), *backward = NEW(test_arena, Segment, count);
    double volume = 0;
    for (uint32_t i = 0; i < count; i += 3) {
        Vec3 at[3];
        for (int k = 0; k < 3; k++)
            at[k] = vec_sub(mesh.points.items[mesh.indices.items[i + k]], mesh.points.items[0]);
        for (int k = 0; k < 3; k++) {
            forward[i + k] = (Segment){at[k], at[(k + 1) % 3]};
            backward[i + k] = (Segment){at[(k + 1) % 3], at[k]};
        }
        volume += vec_dot(at[0], vec_cross(at[1], at[2])) / 6;
    }
    qsort(forward, count, sizeof *forward, compare_bytes);
    qsort(backward, count, sizeof *backward, compare_bytes);
    for (uint32_t i = 0; i < count; i++)
        if (compare_bytes(&forward[i], &backward[i]) != 0)
            ck_abort_msg("the mesh is not closed");
    return volume;
}

double closed_mesh_volume(const Mesh *mesh)
{
    Shell triangles = mesh_as_shell(test_arena, mesh);
    return closed_volume(&triangles);
}

double triangle_area(const Shell *shell)
{
    Mesh mesh = mesh_from_shell(test_arena, shell);
    Shell triangles = mesh_as_shell(test_arena, &mesh);
    double area = 0;
    for (uint32_t face = 0; face < triangles.face_ends.count; face++)
        area += vec_length(shell_face_area(&triangles, face));
    return area;
}

/* What every unit test program shares. */
#ifndef JAMB_TESTS_UNIT_H
#define JAMB_TESTS_UNIT_H

#include "base/pool.h"

#include <check.h>

/* Each test_*.c defines this, and adds its tests. */
void add_tests(TCase *tests);

/* A fresh pool of one worker for each test. */
extern Pool *test_pool;
extern Worker *test_worker;
extern Arena *test_arena;

/* Makes the guard fail the running test with the fault's message. */
#define CATCH_FAULTS()                                                                                       \
    jmp_buf test_recovery;                                                                                   \
    test_worker->guard.recovery = &test_recovery;                                                            \
    if (setjmp(test_recovery))                                                                               \
    ck_abort_msg("fault: %s", test_worker->guard.fault.message)

#define ASSERT_NEAR(value, expected) ck_assert_double_eq_tol(value, expected, 1e-7)
#define ASSERT_CONTAINS(text, part) ck_assert_msg(strstr(text, part), "no '%s' in: %.600s", part, text)

#define FORMAT(...) arena_format(test_arena, __VA_ARGS__)

static inline const char *or_else(const char *text, const char *otherwise)
{
    return text ? text : otherwise;
}

/* The text of a file of the project. */
const char *text_of_file(const char *path);

#endif

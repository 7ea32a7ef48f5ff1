#include "tests/unit/support/unit.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>

/* Only there to end a test that hangs. */
enum { TIMEOUT_SECONDS = 300 };

Pool *test_pool;
Worker *test_worker;
Arena *test_arena;

const char *text_of_file(const char *path)
{
    enum { ROOM = 1 << 20 };
    char *text = NEW_ZEROED(test_arena, char, ROOM);
    FILE *file = fopen(path, "r");
    ck_assert_ptr_nonnull(file);
    ck_assert(fread(text, 1, ROOM - 1, file) > 0 && feof(file));
    fclose(file);
    return text;
}

static void set_up(void)
{
    test_pool = pool_create(1, 0);
    ck_assert_ptr_nonnull(test_pool);
    test_worker = &test_pool->workers[0];
    test_arena = &test_worker->scratch;
}

static void tear_down(void)
{
    pool_destroy(test_pool);
}

int main(void)
{
    Suite *suite = suite_create(program_invocation_short_name);
    TCase *tests = tcase_create("tests");
    tcase_add_checked_fixture(tests, set_up, tear_down);
    tcase_set_timeout(tests, TIMEOUT_SECONDS);
    add_tests(tests);
    suite_add_tcase(suite, tests);

    SRunner *runner = srunner_create(suite);
    srunner_run_all(runner, CK_ENV);
    bool passed = srunner_ntests_run(runner) > 0 && srunner_ntests_failed(runner) == 0;
    srunner_free(runner);
    return passed ? EXIT_SUCCESS : EXIT_FAILURE;
}

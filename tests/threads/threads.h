/* The test of threads.c for one kind. */

static void *OF_KIND(create)(void *argument)
{
    NUMBERS table = OF_KIND(filled_elsewhere)();
    const bool is_right = OF_KIND(read_elsewhere)(&table);
    CALL(destroy)(&table);
    return is_right ? argument : NULL;
}

static void *OF_KIND(read)(void *table)
{
    return OF_KIND(read_elsewhere)(table) ? table : NULL;
}

/* The threads go first, so that they race to draw the library's very first seed. */
TEST(threads, OF_KIND(is_created_and_read_in_parallel))
{
    NUMBERS table = {0};
    run_in_parallel(OF_KIND(create), &table);
    table = OF_KIND(filled_elsewhere)();
    run_in_parallel(OF_KIND(read), &table);
    CALL(destroy)(&table);
}

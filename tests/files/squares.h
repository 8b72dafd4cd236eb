/* A table to save, and a directory of its own to save it in. */
#ifndef TESTS_FILES_SQUARES_H
#define TESTS_FILES_SQUARES_H

#include <dirent.h>
#include <unistd.h>

#include "files/saved.h"

#define HK_MAP squares, uint32_t, uint64_t
#define HK_FILES
#include "hashkit.h"
SAVES(squares)

static inline squares squares_below(uint32_t count)
{
    squares table = {0};
    for (uint32_t i = 0; i < count; i++)
        CHECK(squares_insert(&table, i, (uint64_t)i * i).inserted);
    return table;
}

/* The tests that follow may read files by relative paths, so this is put back. */
static char home_directory[4096];
static char directory[32];

static inline void enter_new_directory(void)
{
    strcpy(directory, "/tmp/hashkit-files-XXXXXX"); /* NOLINT(clang-analyzer-security.insecureAPI.strcpy) */
    CHECK(getcwd(home_directory, sizeof home_directory) != NULL);
    CHECK(mkdtemp(directory) != NULL && chdir(directory) == 0);
}

/* Returns how many files there were. */
static inline size_t remove_directory(void)
{
    size_t files = 0;
    DIR *const listing = opendir(".");
    CHECK(listing != NULL);
    for (const struct dirent *each = readdir(listing); each != NULL; each = readdir(listing))
        files += unlink(each->d_name) == 0;
    CHECK(closedir(listing) == 0 && chdir(home_directory) == 0 && rmdir(directory) == 0);
    return files;
}

static inline size_t size_at(const char *path)
{
    hk_file_mapping mapping;
    squares_view view;
    CHECK_EQ(hk_file_map(&mapping, path), HK_FILE_OK);
    CHECK_EQ(squares_view_open(&view, mapping.bytes, mapping.length), HK_FILE_OK);
    CHECK_EQ(squares_view_check(&view), HK_FILE_OK);
    const size_t size = squares_view_size(&view);
    hk_file_unmap(&mapping);
    return size;
}

#endif

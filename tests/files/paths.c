/* Files by name on POSIX: links, permissions, mappings, and a process that dies while it saves. */
#define _DEFAULT_SOURCE
#define _FILE_OFFSET_BITS 64
#include <fcntl.h>
#include <signal.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>

#include "files/squares.h"

TEST(paths, a_path_is_replaced_under_its_readers_links_and_permissions)
{
    enter_new_directory();
    squares table = squares_below(10);
    CHECK_EQ(squares_save_path(&table, "table"), HK_FILE_OK);
    CHECK(chmod("table", 0640) == 0 && symlink("table", "link") == 0);
    hk_file_mapping old;
    squares_view view;
    CHECK_EQ(hk_file_map(&old, "table"), HK_FILE_OK);
    CHECK_EQ(squares_view_open(&view, old.bytes, old.length), HK_FILE_OK);

    squares_clear(&table);
    CHECK_EQ(squares_save_path(&table, "link"), HK_FILE_OK);
    struct stat about = {0};
    CHECK(size_at("table") == 0 && stat("table", &about) == 0 && (about.st_mode & 0777) == 0640);
    CHECK(squares_view_check(&view) == HK_FILE_OK && squares_view_get(&view, 9, NULL));
    hk_file_unmap(&old);
    squares_destroy(&table);
    CHECK_EQ(remove_directory(), 2);
}

TEST(paths, a_link_is_followed_before_its_file_exists)
{
    enter_new_directory();
    const squares table = {0};
    CHECK(symlink("table", "second") == 0 && symlink("second", "first") == 0 && symlink("loop", "loop") == 0);
    CHECK(squares_save_path(&table, "./first") == HK_FILE_OK && size_at("table") == 0);
    CHECK(squares_save_path(&table, "loop") == HK_FILE_IO && errno == ELOOP);
    CHECK_EQ(remove_directory(), 4);
}

TEST(paths, only_regular_files_are_replaced_or_mapped)
{
    enter_new_directory();
    const squares table = {0};
    hk_file_mapping mapping;
    CHECK(mkfifo("pipe", 0600) == 0 && fclose(fopen("empty", "w")) == 0);
    CHECK(squares_save_path(&table, "pipe") == HK_FILE_IO && errno == EINVAL);
    CHECK(squares_save_path(&table, ".") == HK_FILE_IO && errno == EISDIR);
    CHECK(squares_save_path(&table, "absent/table") == HK_FILE_IO && errno == ENOENT);
    CHECK(hk_file_map(&mapping, "pipe") == HK_FILE_IO && errno == EINVAL);
    CHECK(hk_file_map(&mapping, "absent") == HK_FILE_IO && errno == ENOENT);
    squares_view view;
    CHECK_EQ(hk_file_map(&mapping, "empty"), HK_FILE_OK);
    CHECK_EQ(squares_view_open(&view, mapping.bytes, mapping.length), HK_FILE_TRUNCATED);
    hk_file_unmap(&mapping);
    CHECK_EQ(remove_directory(), 2);
}

static void die(int signal_number)
{
    (void)signal_number;
    raise(SIGKILL);
}

/* A limit on the size of files stops a child half way: with an error, or by killing it. */
TEST(paths, a_save_that_is_cut_short_leaves_the_old_file)
{
    enter_new_directory();
    squares old = squares_below(10);
    squares large = squares_below(5000);
    CHECK_EQ(squares_save_path(&old, "table"), HK_FILE_OK);
    for (int is_killed = 0; is_killed < 2; is_killed++) {
        const pid_t child = fork();
        if (child == 0) {
            signal(SIGXFSZ, is_killed ? die : SIG_IGN);
            setrlimit(RLIMIT_FSIZE, &(struct rlimit){20000, 20000});
            _exit(squares_save_path(&large, "table") == HK_FILE_IO && errno == EFBIG ? 0 : 1);
        }
        int status = 0;
        CHECK(waitpid(child, &status, 0) == child && (is_killed ? WIFSIGNALED(status) : status == 0));
        CHECK_EQ(size_at("table"), 10);
    }
    squares_destroy(&old);
    squares_destroy(&large);
    /* Only the child that was killed leaves its draft. */
    CHECK_EQ(remove_directory(), 2);
}

TEST(paths, a_call_that_succeeds_keeps_errno)
{
    enter_new_directory();
    const squares table = {0};
    errno = EDOM;
    for (int round = 0; round < 2; round++)
        CHECK(squares_save_path(&table, "table") == HK_FILE_OK && size_at("table") == 0 && errno == EDOM);
    CHECK_EQ(remove_directory(), 1);
}

TEST(paths, any_bytes_replace_a_file)
{
    enter_new_directory();
    hk_file_mapping mapping;
    const mode_t usual = umask(027);
    CHECK_EQ(hk_file_replace("file", NULL, 0), HK_FILE_OK);
    umask(usual);
    CHECK(hk_file_replace("file", "a\0b", 3) == HK_FILE_OK && hk_file_map(&mapping, "file") == HK_FILE_OK);
    CHECK(mapping.length == 3 && memcmp(mapping.bytes, "a\0b", 3) == 0);
    struct stat about = {0};
    CHECK(stat("file", &about) == 0 && (about.st_mode & 0777) == 0640);
    hk_file_unmap(&mapping);
    CHECK_EQ(remove_directory(), 1);
}

/* The file is all a hole. */
TEST(paths, three_gigabytes_are_mapped_or_too_large)
{
    enter_new_directory();
    const int file = open("hole", O_CREAT | O_WRONLY, 0600);
    CHECK(ftruncate(file, (off_t)3 << 30) == 0 && close(file) == 0);
    hk_file_mapping mapping;
    CHECK_EQ(hk_file_map(&mapping, "hole"), SIZE_MAX > UINT32_MAX ? HK_FILE_OK : HK_FILE_TOO_LARGE);
    hk_file_unmap(&mapping);
    CHECK_EQ(remove_directory(), 1);
}

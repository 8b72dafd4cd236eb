/* Files by name on Windows, in the working directory. It is run under Wine. */
#ifdef _WIN32
#include <stdlib.h>
#include <windows.h>

/* The C library that MinGW links has no UTF-8 locale, so this stands in for one. */
static int longest_character = 1;
#undef MB_CUR_MAX
#define MB_CUR_MAX longest_character

#include "files/saved.h"

/* Each error of the library's list has the system's number. */
#define CHECK_ERROR(name, code, number) _Static_assert((name) == (code), #name);
HKI_WINDOWS_ERRORS(CHECK_ERROR)
#define SAME_VALUE(name) _Static_assert(HKI_##name == (name), #name)
SAME_VALUE(CP_ACP);
SAME_VALUE(CP_OEMCP);
SAME_VALUE(CP_UTF8);
SAME_VALUE(MB_ERR_INVALID_CHARS);
SAME_VALUE(MOVEFILE_REPLACE_EXISTING);
SAME_VALUE(MOVEFILE_WRITE_THROUGH);
SAME_VALUE(PAGE_READONLY);
SAME_VALUE(FILE_MAP_READ);

static bool holds(const char *path, const char *text)
{
    const saved file = saved_at(path);
    const bool is_same = file.length == strlen(text) && memcmp(file.bytes, text, file.length) == 0;
    free(file.bytes);
    return is_same;
}

static bool has_draft(void)
{
    WIN32_FIND_DATAA found;
    const HANDLE search = FindFirstFileA("hashkit-*.tmp", &found);
    return search != INVALID_HANDLE_VALUE && FindClose(search);
}

TEST(windows, a_failure_has_its_cause)
{
    hk_file_mapping mapping;
    CHECK(CreateDirectoryA("folder", NULL));
    CHECK(hk_file_replace("folder", "new", 3) == HK_FILE_IO && errno == EACCES);
    CHECK(hk_file_replace("absent\\file", "new", 3) == HK_FILE_IO && errno == ENOENT);
    CHECK(hk_file_map(&mapping, "absent") == HK_FILE_IO && errno == ENOENT);
    CHECK(hk_file_replace("NUL", "new", 3) == HK_FILE_IO && hk_file_replace("", "new", 3) == HK_FILE_IO);
    CHECK(RemoveDirectoryA("folder") && !has_draft());
}

TEST(windows, a_mapped_file_is_not_replaced)
{
    hk_file_mapping mapping;
    CHECK(hk_file_replace("file", "old", 3) == HK_FILE_OK && hk_file_map(&mapping, "file") == HK_FILE_OK);
    CHECK(hk_file_replace("file", "new", 3) == HK_FILE_IO && errno == EACCES);
    CHECK(memcmp(mapping.bytes, "old", 3) == 0 && !has_draft());
    hk_file_unmap(&mapping);
    CHECK(hk_file_replace("file", "new", 3) == HK_FILE_OK && holds("file", "new") && remove("file") == 0);
}

static PROCESS_INFORMATION child;

/* The child is never resumed, so it keeps whatever it has inherited. */
static hk_file_status start_child(const void *contents, FILE *stream)
{
    char program[MAX_PATH];
    STARTUPINFOA startup = {.cb = sizeof startup};
    CHECK(GetModuleFileNameA(NULL, program, sizeof program) != 0);
    CHECK(CreateProcessA(program, NULL, NULL, NULL, TRUE, CREATE_SUSPENDED, NULL, NULL, &startup, &child));
    return fputs(contents, stream) >= 0 && fflush(stream) == 0 ? HK_FILE_OK : HK_FILE_IO;
}

TEST(windows, a_child_does_not_hold_the_draft)
{
    const hk_file_status status = hki_replace_file("file", start_child, "new");
    CHECK(TerminateProcess(child.hProcess, 0));
    CHECK(status == HK_FILE_OK && holds("file", "new") && remove("file") == 0 && !has_draft());
}

TEST(windows, any_path_that_fopen_takes_is_saved)
{
    char path[MAX_PATH] = {0};
    const size_t start = GetCurrentDirectoryA(sizeof path, path);
    CHECK(start < 200);
    path[start] = '\\';
    memset(path + start + 1, 'd', 243 - start - 1);
    CHECK(CreateDirectoryA(path, NULL));
    memcpy(path + 243, "/f", 2);
    CHECK(hk_file_replace(path, "old", 3) == HK_FILE_OK && hk_file_replace(path, "new", 3) == HK_FILE_OK);
    CHECK(holds(path, "new") && remove(path) == 0);
    path[243] = '\0';
    CHECK(RemoveDirectoryA(path));
}

TEST(windows, each_form_of_path_loses_its_limit)
{
    const wchar_t *const cases[][2] = {{L"C:\\a", L"\\\\?\\C:\\a"},
                                       {L"\\\\server\\a", L"\\\\?\\UNC\\server\\a"},
                                       {L"\\\\?\\C:\\a", L"\\\\?\\C:\\a"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        wchar_t lifted[32];
        hki_lift_limit(cases[i][0], lifted);
        CHECK(wcscmp(lifted, cases[i][1]) == 0);
    }
}

TEST(windows, a_name_is_read_as_fopen_reads_it)
{
    CHECK(hk_file_replace("\xC3\xA9", "ansi", 4) == HK_FILE_OK && holds("\xC3\xA9", "ansi"));
    CHECK(remove("\xC3\xA9") == 0);
    longest_character = 4;
    const hk_file_status status = hk_file_replace("\xC3\xA9", "utf-8", 5);
    const bool refuses_malformed = hk_file_replace("\xC3", "", 0) == HK_FILE_IO && errno == EILSEQ;
    longest_character = 1;
    CHECK(status == HK_FILE_OK && refuses_malformed && _wremove(L"\xE9") == 0);
}
#else
typedef int nothing_to_test;
#endif

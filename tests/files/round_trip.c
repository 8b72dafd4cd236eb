/* Every call that needs a C library, in a program that has the system's everyday names for itself.
 * It is built as C and C++. Its argument is a path to use. */
#define HK_FILES
#include <hashkit.h>

#ifndef _WIN32
enum {
    open,
    read,
    write,
#ifdef __GLIBC__
    stat,
#endif
    link,
    sync,
    mmap,
    fsync
};

static int close(FILE *stream)
{
    return fclose(stream);
}
#else
#define close fclose
#endif

typedef struct {
    float x, y;
} point;

#define HK_MAP places, const char *, point
#define HK_OWN_KEYS
#define HK_FILES
#include <hashkit.h>

static bool is_viewed(const char *path)
{
    hk_file_mapping mapping;
    places_view view;
    point found = {0, 0};
    const bool is_found = hk_file_map(&mapping, path) == HK_FILE_OK &&
                          places_view_open(&view, mapping.bytes, mapping.length) == HK_FILE_OK &&
                          places_view_get(&view, "home", &found);
    hk_file_unmap(&mapping);
    return is_found && found.y > 1;
}

int main(int argc, char **argv)
{
    places table;
    const point home = {1, 2};
    if (argc != 2 || places_init(&table, NULL) != HK_OK)
        return 1;
    bool is_right = places_insert(&table, "home", home).inserted &&
                    hk_file_replace(argv[1], "old", 3) == HK_FILE_OK &&
                    places_save_path(&table, argv[1]) == HK_FILE_OK && is_viewed(argv[1]);
    places_clear(&table);
    FILE *const stream = fopen(argv[1], "rb");
    is_right = is_right && places_load(&table, stream) == HK_FILE_OK && places_contains(&table, "home");
    if (stream != NULL)
        close(stream);
    places_destroy(&table);
    return is_right ? 0 : 2;
}

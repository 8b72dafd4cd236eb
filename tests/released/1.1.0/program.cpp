/* What is new in C++: structs with initialisers, and files for tables in namespaces. */
#include "../1.0.0/expect.h"

#define HK_FILES
#include "hashkit.h"

struct point {
    int32_t x = 1;
    int32_t y = 1;
};

struct interval {
    int32_t length;
};

namespace plane
{
#define HK_MAP places, const int32_t, point
#define HK_FILES
#include "hashkit.h"
} // namespace plane

namespace line
{
#define HK_MAP places, int32_t, interval
#define HK_FILES
#include "hashkit.h"
} // namespace line

int main()
{
    plane::places table = {};
    const plane::places_result made = plane::places_emplace(&table, 4);
    EXPECT(made.inserted && made.entry->value.x == 0 && made.entry->value.y == 0);
    made.entry->value.y = 9;

    FILE *const stream = scratch();
    EXPECT(plane::places_save(&table, stream) == HK_FILE_OK && fseek(stream, 0, SEEK_SET) == 0);
    plane::places_destroy(&table);
    static char bytes[1 << 16];
    const size_t length = fread(bytes, 1, sizeof bytes, stream);
    fclose(stream);

    plane::places_view view;
    point found;
    EXPECT(plane::places_view_open(&view, bytes, length) == HK_FILE_OK);
    EXPECT(plane::places_view_get(&view, 4, &found) && found.x == 0 && found.y == 9);
    line::places_view other;
    EXPECT(line::places_view_open(&other, bytes, length) == HK_FILE_WRONG_LAYOUT);
    return 0;
}

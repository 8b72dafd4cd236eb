/* A table that lives wholly in a static buffer and never calls malloc: the last reading of each sensor.
 *
 * Put hashkit.h beside this file, then:  cc no_malloc.c && ./a.out */
#include <stdio.h>

#define HK_MAP readings, uint16_t, int16_t
#include "hashkit.h"

enum {
    SENSORS = 30
};

int main(void)
{
    static unsigned char memory[1024];
    readings latest;
    hk_status status = readings_init_buffer(&latest, memory, sizeof memory, SENSORS, NULL);
    if (status != HK_OK) {
        fprintf(stderr, "%s The buffer needs %zu bytes.\n", hk_status_text(status),
                readings_buffer_size(SENSORS));
        return 1;
    }

    /* There is room for at least SENSORS entries. When it runs out, the table says so and keeps them all. */
    for (uint16_t sensor = 0; status == HK_OK; sensor++)
        status = readings_put(&latest, sensor, (int16_t)(200 + sensor)).status;
    printf("after %zu sensors: %s\n", readings_size(&latest), hk_status_text(status));

    const int16_t *const reading = readings_get(&latest, 7);
    if (reading != NULL)
        printf("sensor 7 reads %d\n", *reading);
    readings_erase(&latest, 7);
    printf("a new sensor in its place: %s\n", hk_status_text(readings_put(&latest, 5000, 0).status));
    return 0;
}

/* A lexer's keyword table. It is built once, with perfect hashing, and a word is looked up where it stands
 * in the source, with no copy.
 *
 * Put hashkit.h beside this file, then:  cc keywords.c && ./a.out */
#include <stdio.h>
#include <string.h>

#define HK_MAP keywords, const char *, const char *
#define HK_KIND HK_PERFECT
#include "hashkit.h"

int main(void)
{
    static const keywords_entry roles[] = {{"if", "branch"},  {"else", "branch"}, {"for", "loop"},
                                           {"while", "loop"}, {"return", "jump"}, {"break", "jump"},
                                           {"int", "type"},   {"char", "type"}};
    keywords table = {0};
    const hk_status status = keywords_build(&table, roles, sizeof roles / sizeof *roles);
    if (status != HK_OK) {
        fprintf(stderr, "%s\n", hk_status_text(status));
        return 1;
    }

    const char *source = "int form; while (form) if (done) break; return integer;";
    while (*source != '\0') {
        const size_t length = strspn(source, "abcdefghijklmnopqrstuvwxyz");
        if (length > 0) {
            const keywords_entry *const keyword = keywords_find_slice(&table, source, length);
            printf("%.*s: %s\n", (int)length, source, keyword != NULL ? keyword->value : "name");
        }
        source += length > 0 ? length : 1;
    }
    keywords_destroy(&table);
    return 0;
}

/* Every constant of our headers, which tests/suite/cases.rs lists in constants.txt. Aliases are left out. */
#include "images.h"

static struct constant { char name[64]; GLenum value; } constants[2048];
static int constant_count;

static inline void read_constants(void)
{
    FILE *file = fopen("constants.txt", "r");
    struct constant next;
    long value;
    if (!file) { perror("constants.txt"); exit(1); }
    while (fscanf(file, "%63s %li", next.name, &value) == 2) {
        int is_new = !strstr(next.name, "_BIT") || strstr(next.name, "_BITS") || strstr(next.name, "_BITMAP");
        for (int i = 0; i < constant_count; i++) is_new &= constants[i].value != value;
        next.value = value;
        if (is_new) constants[constant_count++] = next;
    }
    fclose(file);
    if (constant_count < 600) abort();
}

#define FOR_EACH_CONSTANT(constant) \
    for (const struct constant *constant = (constant_count ? (void)0 : read_constants(), constants); \
         constant < constants + constant_count; constant++)

static inline int is_among(GLenum value, const GLenum *values, int count)
{
    while (count--) if (values[count] == value) return 1;
    return 0;
}
#define IS_AMONG(value, ...) is_among(value, (const GLenum[]){__VA_ARGS__}, COUNT(((const GLenum[]){__VA_ARGS__})))

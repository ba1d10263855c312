/* Chooses numbers and enums: mostly ones that a program might pass, and at times wild ones. */
#include <float.h>
#include <math.h>

#include "../programs/random.h"

#define ONE_OF(type, ...) (((const type[]){__VA_ARGS__})[below(COUNT(((const type[]){__VA_ARGS__})))])

/* The parameters that say how much work a call is. */
#define SIZES " width height depth slices stacks loops sides rings count n range drawcount primcount mapsize size length " \
              "knot_count u_knot_count v_knot_count "
#define NEW_SIZES " new_width new_height "

/* Of a thousand numbers, how many are wild. */
static int wildness;

static int is_wild(void) { return below(1000) < wildness; }
static int one_in(int chances) { return !below(chances); }
static long choice_of(struct choices choices) { return choices.values[below(choices.count)]; }

static long wild_integer(enum element element)
{
    if (element == LONG && one_in(3)) return ONE_OF(long, LONG_MAX, LONG_MIN, 1L << 31, 1L << 32, 1L << 40);
    if (one_in(8)) {
        int bits = random_bits();
        return bits >> below(32);
    }
    return ONE_OF(long, 0, -1, -1, -2, -100, INT_MIN, INT_MIN + 1, INT_MAX, INT_MAX, INT_MAX - 1, 31, 32, 33, 63, 64, 255,
                  256, 257, 1024, 4096, 16384, 16385, 32767, 65535, 65536, 1000000, (1 << 24) + 1, 1 << 30, 2000000000);
}

static double real_number(void)
{
    if (is_wild())
        return ONE_OF(double, NAN, -NAN, INFINITY, -INFINITY, FLT_MAX, -FLT_MAX, DBL_MAX, FLT_MIN, 1e-42, DBL_MIN, -0.0, 0,
                      1e-9, 1e9, -1e9, 1e20, 1e151, 2147483648.0, -2147483649.0, 4294967296.0, 16777217, 65536, 255, 360);
    switch (below(8)) {
    case 0: return ONE_OF(double, 0, 1, 1, -1, 0.5, 2, 3);
    case 1: return one_in(4) ? between(0, 50) : between(0, 1);
    case 2: case 3: return between(0, 1);
    default: return between(-1, 1);
    }
}

/* The last few names that calls have made, under the first two letters of what they name. */
static struct recent { unsigned names[3], count; } recent_names[26][26];

static struct recent *recent_of(const char *kind)
{
    return &recent_names[(kind[0] | 32) - 'a'][kind[1] ? (unsigned)((kind[1] | 32) - 'a') % 26 : 0];
}

static void remember_name(const char *kind, unsigned name)
{
    struct recent *recent = recent_of(kind);
    recent->names[recent->count++ % COUNT(recent->names)] = name;
}

static long object_name(const char *kind)
{
    struct recent *recent = recent_of(kind);
    if (!recent->count || one_in(5)) return below(5);
    return recent->names[below(recent->count < COUNT(recent->names) ? recent->count : COUNT(recent->names))];
}

static long any_constant(const struct function *function)
{
    if (starts_with(function->name, "glut")) return choice_of((struct choices)CHOICES(GLUT_constants));
    if (starts_with(function->name, "glu") && !one_in(4)) return choice_of((struct choices)CHOICES(GLU_constants));
    return choice_of((struct choices)CHOICES(GL_constants));
}

static const long *any_example(const struct function *function)
{
    if (!function->examples.count) return NULL;
    int row = below(function->examples.count / function->parameter_count);
    return function->examples.values + row * function->parameter_count;
}

static long plausible_constant(const struct function *function, int position)
{
    const struct parameter *parameter = &function->parameters[position];
    const long *example = any_example(function);
    if (example && example[position] != ANY && (!parameter->group.count || one_in(3))) return example[position];
    if (!parameter->group.count) return any_constant(function);
    long constant = choice_of(parameter->group);
    while (parameter->element == BITS && one_in(2)) constant |= choice_of(parameter->group);
    return constant;
}

static long whole_number(const struct function *function, int position)
{
    const struct parameter *parameter = &function->parameters[position];
    const char *name = parameter->name;
    enum element element = parameter->element;
    int is_constant = element == ENUM || element == BITS || is_one_of(name, " internalformat internal_format ");
    if (is_wild()) return is_constant && !one_in(3) ? any_constant(function) : wild_integer(element);
    if (is_constant || (is_one_of(name, " param params ") && one_in(2))) return plausible_constant(function, position);
    if (element == LONG) return is_one_of(name, SIZES) ? 4 << below(11) : 4 * below(3);
    if (is_one_of(name, " red green blue alpha mask pattern mode ")) return (int)random_bits();
    if (element == UNSIGNED) return object_name(name);
    if (is_one_of(name, SIZES NEW_SIZES)) return one_in(4) ? below(40) : ONE_OF(long, 1, 2, 3, 4, 4, 8, 8, 16);
    if (is_one_of(name, " level border ") && !one_in(5)) return 0;
    if (strstr(name, "stride")) return ONE_OF(long, 0, 4, 4, 16, 32);
    if (is_one_of(name, " character ")) return below(256);
    return one_in(4) ? below(48) : ONE_OF(long, 0, 0, 0, 1, 1, 1, 2, 2, 3, 4, -1);
}

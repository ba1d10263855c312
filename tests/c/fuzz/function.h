/* How a function is described. tests/suite/fuzz/table.rs writes table.h from our headers. */
#define GL_GLEXT_PROTOTYPES
#include <GL/freeglut.h>
#include <glassic/view.h>
#include <limits.h>
#include <string.h>

#define COUNT(array) ((int)(sizeof(array) / sizeof *(array)))

enum { MOST_PARAMETERS = 14 };

/* In place of an argument: whatever the fuzzer chooses. */
#define ANY (LONG_MIN + 7)

union argument { long integer; double real; void *pointer; };

struct choices { const long *values; int count; };
#define CHOICES(array) {array, COUNT(array)}

/* A parameter's type, or the type that it points at. */
enum element { BYTE, SHORT, INT, UNSIGNED, LONG, ENUM, BITS, FLOAT, DOUBLE, CHARACTER, UNTYPED, OBJECT, CALLBACK };

struct parameter {
    const char *name;
    enum element element;
    int stars, is_const;
    struct choices group;
};

struct function {
    const char *name, *family;
    long (*call)(const union argument *);
    int parameter_count;
    struct parameter parameters[MOST_PARAMETERS];
    struct choices examples; /* rows of parameter_count */
};

struct call { const struct function *function; union argument arguments[MOST_PARAMETERS]; };

/* Optimising a thousand callers would take longer than the quick run. */
#pragma GCC push_options
#pragma GCC optimize("O0")
#pragma GCC diagnostic ignored "-Wunused-const-variable"
#include "table.h"
#pragma GCC pop_options

static int starts_with(const char *text, const char *start) { return !strncmp(text, start, strlen(start)); }

/* `words` has a space on both sides of each. */
static int is_one_of(const char *name, const char *words)
{
    for (const char *at = words; (at = strstr(at + 1, name));)
        if (at[-1] == ' ' && at[strlen(name)] == ' ') return 1;
    return 0;
}

/* The first whole-number argument that has one of these names. */
static long argument_or(const struct call *call, const char *names, long fallback)
{
    for (int i = 0; i < call->function->parameter_count; i++) {
        const struct parameter *parameter = &call->function->parameters[i];
        if (!parameter->stars && is_one_of(parameter->name, names)) return call->arguments[i].integer;
    }
    return fallback;
}

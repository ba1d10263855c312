/* Chooses pointers: null, an offset into the bound buffer, or valid for all that the other arguments imply. */
#include <time.h>

static void make_random_call(void);

/* Some state makes every draw slow. Such a seed stops early, so that it does not look like a hang. */
static int has_time(void) { return clock() < 10 * CLOCKS_PER_SEC; }

static int is_in_callback, is_ending;

/* Stands for a function of any type, and takes no notice of its arguments. */
static void quiet_callback(void) {}

static void busy_callback(void)
{
    if (is_in_callback || is_ending || !one_in(8) || !has_time()) return;
    is_in_callback = 1;
    make_random_call();
    is_in_callback = 0;
}

/* One quadric, tessellator and NURBS renderer at a time, under the first letter of its parameter. */
static void *glu_objects[26];

static void **glu_object(const char *kind) { return &glu_objects[(kind[0] | 32) - 'a']; }

/* What glShaderSource is to give a source for. */
static GLenum last_stage;

static void store(void *values, enum element element, int index, double real, long integer)
{
    switch (element) {
    case FLOAT: ((float *)values)[index] = real; break;
    case DOUBLE: ((double *)values)[index] = real; break;
    case BYTE: case CHARACTER: ((char *)values)[index] = integer; break;
    case SHORT: ((short *)values)[index] = integer; break;
    default: ((int *)values)[index] = integer;
    }
}

/* Knots, trimming loops and matrices lead nowhere unless they have their usual form. */
static double nth_real(const struct call *call, const char *name, int index)
{
    if (is_wild() && one_in(4)) return real_number();
    if (strstr(name, "knots")) return index < 4 ? 0 : 1 + (index - 4) / 4;
    if (!strcmp(call->function->name, "gluPwlCurve")) {
        double turn = 2 * M_PI * (index / 2 % 4) / 4;
        return 0.5 + 0.3 * (index % 2 ? sin(turn) : cos(turn));
    }
    if (is_one_of(name, " m matrix model view modelview projection ") && !one_in(6)) return index % 5 == 0;
    return real_number();
}

static void *typed_values(const struct call *call, int position, long hint)
{
    const struct parameter *parameter = &call->function->parameters[position];
    void *values = next_slot(parameter->is_const);
    for (int i = 0; i < 64; i++) {
        int is_real = parameter->element == FLOAT || parameter->element == DOUBLE;
        if (!i && hint != ANY && !is_wild()) store(values, parameter->element, i, hint, hint);
        else if (is_real) store(values, parameter->element, i, nth_real(call, parameter->name, i), 0);
        else store(values, parameter->element, i, 0, whole_number(call->function, position));
    }
    return values;
}

static void *untyped_values(const struct call *call, const struct parameter *parameter)
{
    long type = argument_or(call, " type ", ONE_OF(long, GL_FLOAT, GL_FLOAT, GL_UNSIGNED_SHORT, GL_UNSIGNED_BYTE));
    enum element element = type == GL_FLOAT ? FLOAT : type == GL_DOUBLE ? DOUBLE
                         : type == GL_BYTE || type == GL_UNSIGNED_BYTE ? BYTE
                         : type == GL_SHORT || type == GL_UNSIGNED_SHORT ? SHORT : INT;
    int is_image = is_one_of(parameter->name, " pixels bitmap mask "), is_tame = !is_wild();
    void *values = next_slot(parameter->is_const);
    for (int i = 0; i < SLOT_ELEMENTS; i++) {
        long integer = is_image ? random_bits() : is_tame || !is_wild() ? below(6) : wild_integer(INT);
        store(values, element, i, is_tame ? between(-1, 1) : real_number(), integer);
    }
    return values;
}

/* The buffer that a pointer of this name counts from; -1 if that is not known. */
static GLint buffer_behind(const struct call *call, const struct parameter *parameter)
{
    if (starts_with(call->function->name, "glu")) return 0;
    if (!strcmp(parameter->name, "pointer")) return state(GL_ARRAY_BUFFER_BINDING);
    if (!strcmp(parameter->name, "indices")) return state(GL_ELEMENT_ARRAY_BUFFER_BINDING);
    if (!is_one_of(parameter->name, " pixels bitmap mask ")) return 0;
    return state(parameter->is_const ? GL_PIXEL_UNPACK_BUFFER_BINDING : GL_PIXEL_PACK_BUFFER_BINDING);
}

static double product_of(const struct call *call, const char *names)
{
    double product = 1;
    for (int i = 0; i < call->function->parameter_count; i++) {
        const struct parameter *parameter = &call->function->parameters[i];
        if (!parameter->stars && parameter->element < FLOAT && is_one_of(parameter->name, names))
            product *= at_least_one(call->arguments[i].integer);
    }
    return product;
}

static void *data(const struct call *call, int position, long hint)
{
    const struct parameter *parameter = &call->function->parameters[position];
    double strides = product_of(call, " stride ustride vstride u_stride v_stride ");
    GLint buffer = buffer_behind(call, parameter);
    if (buffer > 0) return (void *)(is_wild() ? wild_integer(LONG) : 8L * below(3));
    if (buffer < 0 || (!strcmp(parameter->name, "pointer") && strides > LONGEST_STRIDE)) return NULL;
    if (is_one_of(parameter->name, " pixels new_pixels bitmap mask "))
        return has_room_for_image(call, parameter->is_const) ? untyped_values(call, parameter) : NULL;
    if (product_of(call, SIZES " order uorder vorder ") * strides * 128 > ARENA_BYTES) return NULL;
    return parameter->element == UNTYPED ? untyped_values(call, parameter) : typed_values(call, position, hint);
}

/* Each entry is itself a pointer or a length, so all of them have to be right. */
enum { MOST_ENTRIES = 40 };

static void *entries(const struct call *call, int position)
{
    static void *tables[8][MOST_ENTRIES + 1];
    static int made;
    const struct parameter *parameter = &call->function->parameters[position];
    void **table = tables[made++ % COUNT(tables)];
    if (!strcmp(parameter->name, "argc")) return *(int *)table = below(5) - 1, table;
    if (argument_or(call, " count drawcount primcount ", 0) > MOST_ENTRIES) return NULL;
    for (int i = 0; i < argument_or(call, " count drawcount primcount ", 4); i++) {
        if (parameter->stars == 1) ((int *)table)[i] = is_wild() ? -1 : below(12);
        else if (!strcmp(parameter->name, "string")) table[i] = i ? any_word() : source_for(last_stage);
        else table[i] = parameter->element == CHARACTER ? any_word() : data(call, position, ANY);
    }
    return table;
}

static void *pointer(const struct call *call, int position, long hint)
{
    const struct parameter *parameter = &call->function->parameters[position];
    const char *name = parameter->name, *function = call->function->name;
    int is_text = parameter->element == CHARACTER || (parameter->element == BYTE && is_one_of(name, " text name extensions "));
    if (is_wild() && one_in(3)) return NULL;
    /* GLUT's error callback may not call GLUT, and GL's may not call GL. */
    if (parameter->element == CALLBACK)
        return starts_with(function, "glutInitError") || starts_with(function, "glDebug") ? quiet_callback : busy_callback;
    if (parameter->element == OBJECT) return *glu_object(name);
    if (!strcmp(name, "font"))
        return ((void *[]){GLUT_BITMAP_8_BY_13, GLUT_BITMAP_TIMES_ROMAN_24, GLUT_STROKE_ROMAN, GLUT_STROKE_MONO_ROMAN})[below(4)];
    if (starts_with(function, "glShaderSource") && parameter->stars == 1 && !one_in(8)) return NULL;
    if (is_one_of(name, " argc argv ") || (parameter->is_const && (parameter->stars == 2 || is_one_of(name, " count length "))))
        return entries(call, position);
    return is_text && parameter->is_const ? any_word() : data(call, position, hint);
}

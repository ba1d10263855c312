/* Completes a call's arguments, prints it, and makes it. */
#include <sys/time.h>
#include <unistd.h>

enum { CPU_SECONDS_PER_CALL = 20 };

static const struct function *running;

static int is_real(const struct parameter *parameter) { return parameter->element == FLOAT || parameter->element == DOUBLE; }

/* Legal work of this size is slow without being a hang. Larger sizes are refused, and smaller ones quick. */
static int is_merely_slow(const struct call *call)
{
    const struct function *function = call->function;
    int is_work = starts_with(function->name, "glu") || starts_with(function->name, "glDraw");
    double spans = 1;
    for (int i = 0; i < function->parameter_count; i++) is_work |= function->parameters[i].stars;
    if (starts_with(function->name, "glEvalMesh"))
        for (int i = 1; i < function->parameter_count; i += 2)
            spans *= at_least_one(call->arguments[i + 1].integer - call->arguments[i].integer + 1);
    const double amounts[] = {is_work * product_of(call, SIZES), product_of(call, NEW_SIZES), spans};
    for (int i = 0; i < COUNT(amounts); i++)
        if (amounts[i] > 1 << 17 && amounts[i] <= 1 << 28) return 1;
    return 0;
}

static void choose_numbers(struct call *call, const long *hints)
{
    for (int i = 0; i < call->function->parameter_count; i++) {
        const struct parameter *parameter = &call->function->parameters[i];
        int takes_hint = hints[i] != ANY && !is_wild();
        if (parameter->stars) continue;
        if (is_real(parameter)) call->arguments[i].real = takes_hint ? hints[i] : real_number();
        else call->arguments[i].integer = takes_hint ? hints[i] : whole_number(call->function, i);
        if (!is_real(parameter) && parameter->element != LONG) call->arguments[i].integer = (int)call->arguments[i].integer;
    }
}

static void print_pointer(const struct parameter *parameter, const void *pointer)
{
    size_t address = (size_t)pointer;
    int is_data = address - (size_t)inputs < ARENA_BYTES || address - (size_t)outputs < ARENA_BYTES;
    const float *reals = pointer;
    const int *integers = pointer;
    if (address < 1 << 24) printf("%zu", address);
    else if (is_data && parameter->element == FLOAT) printf("{%g, %g, %g, ...}", reals[0], reals[1], reals[2]);
    else if (is_data && parameter->element >= INT && parameter->element <= ENUM) printf("{%d, %d, ...}", integers[0], integers[1]);
    else printf("<%s>", parameter->name);
}

static void print_call(const struct call *call)
{
    printf("%s%s(", is_in_callback ? "    " : "", call->function->name);
    for (int i = 0; i < call->function->parameter_count; i++) {
        const struct parameter *parameter = &call->function->parameters[i];
        union argument argument = call->arguments[i];
        printf("%s", i ? ", " : "");
        if (parameter->stars) print_pointer(parameter, argument.pointer);
        else if (is_real(parameter)) printf("%.9g", argument.real);
        else printf(parameter->element == ENUM || parameter->element == BITS ? "0x%04x" : "%d", (int)argument.integer);
    }
    puts(")");
    fflush(stdout);
}

static int makes_window(const struct function *function)
{
    return is_one_of(function->name, " glutCreateWindow glutCreateSubWindow glutEnterGameMode ");
}

static void prepare_for(const struct call *call)
{
    const struct function *function = call->function;
    /* In a core-profile window the calls would be the driver's, and not ours. */
    if (makes_window(function)) glutInitContextProfile(GLUT_COMPATIBILITY_PROFILE);
    if (starts_with(function->name, "gluDelete")) *glu_object(function->parameters[0].name) = NULL;
    setitimer(ITIMER_PROF, &(struct itimerval){.it_value.tv_sec = CPU_SECONDS_PER_CALL}, NULL);
}

static void learn_from(const struct call *call, long result)
{
    const struct function *function = call->function;
    const char *name = function->name;
    if (starts_with(name, "gluNew")) *glu_object(name + strlen("gluNew")) = (void *)result;
    if (starts_with(name, "glCreate")) remember_name(name + strlen("glCreate"), result), remember_name("object", result);
    if (starts_with(name, "glCreateShader")) last_stage = call->arguments[0].integer;
    if (starts_with(name, "glGen") && function->parameter_count == 2 && call->arguments[1].pointer)
        remember_name(function->parameters[1].name, *(unsigned *)call->arguments[1].pointer);
}

/* A hint is the argument, or the first number that it points at, unless the argument turns out wild. */
static long make_call(const struct function *function, const long *hints)
{
    struct call call = {function};
    const struct function *outer = running;
    static const long no_hints[MOST_PARAMETERS] = {[0 ... MOST_PARAMETERS - 1] = ANY};
    choose_numbers(&call, hints);
    while (is_merely_slow(&call)) choose_numbers(&call, one_in(4) ? no_hints : hints);
    for (int i = 0; i < function->parameter_count; i++)
        if (function->parameters[i].stars) call.arguments[i].pointer = pointer(&call, i, hints[i]);
    print_call(&call);
    prepare_for(&call);
    /* So that an error is this call's, and not that of a question about the state. */
    if (state(GL_LIST_INDEX) >= 0) glGetError();
    running = function;
    long result = function->call(call.arguments);
    running = outer;
    learn_from(&call, result);
    return result;
}

/* One of the functions whose family has this name, or else the function of this name. */
static const struct function *function_named(const char *name)
{
    const struct function *member = NULL, *exact = NULL;
    int members = 0;
    for (const struct function *function = functions; function < functions + COUNT(functions); function++) {
        if (!strcmp(function->family, name) && !below(++members)) member = function;
        if (!strcmp(function->name, name)) exact = function;
    }
    if (!member && !exact) fprintf(stderr, "there is no function %s\n", name), abort();
    return member ? member : exact;
}

/* `given` are the first arguments. The others mostly follow a call of the tests. */
static long call_with(const struct function *function, const long *given, int given_count)
{
    long hints[MOST_PARAMETERS];
    const long *example = one_in(4) ? NULL : any_example(function);
    for (int i = 0; i < function->parameter_count; i++) {
        hints[i] = i < given_count ? given[i] : ANY;
        if (hints[i] == ANY && example && !one_in(12)) hints[i] = example[i];
    }
    return make_call(function, hints);
}

#define CALL(name, ...) call_with(function_named(#name), (const long[]){0, __VA_ARGS__} + 1, COUNT(((const long[]){0, __VA_ARGS__})) - 1)

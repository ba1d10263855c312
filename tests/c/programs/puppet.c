/* puppet SCRIPT [GLUT's options]: makes the calls of a script, and logs the callbacks that it asks for.
 *
 * Statements are separated by semicolons. An argument is a number, one of CONSTANTS, or a word of text.
 *
 *   glutName ARGUMENTS     calls any function of GL or GLUT that takes integers and text
 *   show glutName ...      the same, and prints the result
 *   get glutName NAMES     prints the answer to each name
 *   init                   glutInit, with the command line
 *   window TITLE           makes a window, which paints itself in the colour of its number's bits
 *   subwindow P X Y W H    the same, inside window P
 *   menu, menu_ucall       makes a menu that logs its choices
 *   on TOPICS              logs these callbacks; on_ucall does so through the forms that take data
 *   when TOPIC STATEMENT   runs the statement in that callback
 *   loop                   glutMainLoop, which runs each line of standard input as a script
 *   settle WORD            prints the word once the loop has dealt with all that has been sent to it
 */
#define _GNU_SOURCE
#include <GL/freeglut.h>
#include <dlfcn.h>
#include <poll.h>
#include <stdio.h>
#include <string.h>

#define COUNT(array) ((int)(sizeof(array) / sizeof *(array)))
#define C(name) {#name, GLUT_##name}

static const struct { const char *name; long value; } CONSTANTS[] = {
    C(RGB), C(DOUBLE), C(ACTION_EXIT), C(ACTION_GLUTMAINLOOP_RETURNS), C(ACTION_CONTINUE_EXECUTION),
    C(ACTION_ON_WINDOW_CLOSE), C(RENDERING_CONTEXT), C(USE_CURRENT_CONTEXT), C(KEY_REPEAT_OFF), C(KEY_REPEAT_ON),
    C(WINDOW_X), C(WINDOW_Y), C(WINDOW_WIDTH), C(WINDOW_HEIGHT), C(WINDOW_PARENT), C(WINDOW_NUM_CHILDREN),
    C(WINDOW_BORDER_WIDTH), C(WINDOW_HEADER_HEIGHT), C(WINDOW_CURSOR), C(FULL_SCREEN), C(SCREEN_WIDTH),
    C(SCREEN_HEIGHT), C(INIT_STATE), C(INIT_WINDOW_X), C(INIT_WINDOW_Y), C(INIT_WINDOW_WIDTH), C(INIT_WINDOW_HEIGHT),
    C(MENU_NUM_ITEMS), C(LEFT_BUTTON), C(RIGHT_BUTTON), C(CURSOR_NONE), C(CURSOR_CROSSHAIR), C(CURSOR_INHERIT),
    C(GAME_MODE_ACTIVE), C(GAME_MODE_POSSIBLE), C(GAME_MODE_WIDTH), C(GAME_MODE_HEIGHT), C(DISPLAY_MODE_POSSIBLE),
    {"GL_LIGHTING", GL_LIGHTING},
};

static int argument_count;
static char **arguments;
static char reacting_topic[32], reaction[256], settling[32];
static int rounds_to_settle;

static void run(const char *script);

static void report(const char *topic, const int *values, int count, const char *data)
{
    printf("%s%s in %d:", topic, data, glutGetWindow());
    for (int i = 0; i < count; i++) printf(" %d", values[i]);
    if (strstr(topic, "Keyboard") || strstr(topic, "Special") || strstr(topic, "Mouse"))
        printf(" with %d", glutGetModifiers());
    if (!strncmp(topic, "Menu", 4)) printf(" of %d", glutGetMenu());
    printf("\n");
    if (!strcmp(topic, reacting_topic)) run(reaction);
}

static void paint(void)
{
    int bits = glutGetWindow();
    glClearColor(bits & 1, bits >> 1 & 1, bits >> 2 & 1, 0);
    glClear(GL_COLOR_BUFFER_BIT);
    glutSwapBuffers();
    glFlush();
}

/* Each callback, with its parameters. */
#define TOPICS(NONE, SOME) \
    NONE(Display) NONE(Idle) NONE(Close) NONE(MenuDestroy) NONE(InitContext) \
    SOME(Entry, (int a), a) SOME(Visibility, (int a), a) SOME(WindowStatus, (int a), a) \
    SOME(Reshape, (int a, int b), a, b) SOME(Position, (int a, int b), a, b) \
    SOME(Motion, (int a, int b), a, b) SOME(PassiveMotion, (int a, int b), a, b) \
    SOME(Keyboard, (unsigned char a, int b, int c), a, b, c) \
    SOME(KeyboardUp, (unsigned char a, int b, int c), a, b, c) \
    SOME(Special, (int a, int b, int c), a, b, c) SOME(SpecialUp, (int a, int b, int c), a, b, c) \
    SOME(MenuStatus, (int a, int b, int c), a, b, c) \
    SOME(Mouse, (int a, int b, int c, int d), a, b, c, d) SOME(MouseWheel, (int a, int b, int c, int d), a, b, c, d)

#define WITH_DATA(...) (__VA_ARGS__, void *data)
#define REPORT(topic, data, ...) report(#topic, (int[]){__VA_ARGS__}, COUNT(((int[]){__VA_ARGS__})), data)
#define DEFINE_SOME(topic, parameters, ...) \
    static void on_##topic parameters { REPORT(topic, "", __VA_ARGS__); } \
    static void on_ucall_##topic WITH_DATA parameters { REPORT(topic, data, __VA_ARGS__); }
#define DEFINE_NONE(topic) \
    static void on_ucall_##topic(void *data) \
    { \
        if (!strcmp(#topic, "Display")) paint(); \
        report(#topic, NULL, 0, data); \
    } \
    static void on_##topic(void) { on_ucall_##topic(""); }
TOPICS(DEFINE_NONE, DEFINE_SOME)
DEFINE_SOME(Menu, (int a), a)
DEFINE_SOME(Timer, (int a), a)

static void subscribe(const char *name, int with_data)
{
#define SUBSCRIBE(topic, ...) \
    if (!strcmp(name, #topic)) return with_data ? glut##topic##FuncUcall(on_ucall_##topic, "+data") : glut##topic##Func(on_##topic);
    TOPICS(SUBSCRIBE, SUBSCRIBE)
    if (!strcmp(name, "Timer")) return with_data ? glutTimerFuncUcall(0, on_ucall_Timer, 7, "+data") : glutTimerFunc(0, on_Timer, 7);
    fprintf(stderr, "there is no topic %s\n", name);
}

static long value_of(const char *word)
{
    char *end;
    long number = strtol(word, &end, 0);
    for (int i = 0; i < COUNT(CONSTANTS); i++)
        if (!strcmp(word, CONSTANTS[i].name)) return CONSTANTS[i].value;
    return *end ? (long)word : number;
}

/* Integers and pointers travel in the same registers, and spare ones do no harm. */
static int call(const char *name, char **words)
{
    long values[5] = {0};
    int (*function)(long, long, long, long, long) = dlsym(RTLD_DEFAULT, name);
    for (int i = 0; i < 5 && words[i]; i++) values[i] = value_of(words[i]);
    if (!function) exit(fprintf(stderr, "there is no function %s\n", name));
    int result = function(values[0], values[1], values[2], values[3], values[4]);
    return strncmp(name, "glIs", 4) ? result : (GLboolean)result;
}

static void listen(int unused)
{
    char line[1024];
    glutTimerFunc(4, listen, 0);
    if (rounds_to_settle) {
        if (!--rounds_to_settle) puts(settling);
    } else if (poll(&(struct pollfd){0, POLLIN, 0}, 1, 0) == 1 && fgets(line, sizeof line, stdin)) {
        run(line);
    }
}

static void perform(char *statement)
{
    char *words[64] = {0}, *rest;
    if (sscanf(statement, " when %31s %255[^\n]", reacting_topic, reaction) == 2) return;
    for (int i = 0; (words[i] = strtok_r(i ? NULL : statement, " \n", &rest)); i++) {}
#define IS(verb) (!strcmp(words[0], verb))
    if (!words[0]) return;
    if (IS("show")) {
        printf("%s: %d\n", words[1], call(words[1], words + 2));
    } else if (IS("get")) {
        for (char **name = words + 2; *name; name++) printf("%s %s: %d\n", words[1], *name, call(words[1], (char *[]){*name, NULL}));
    } else if (IS("init")) {
        glutInit(&argument_count, arguments);
        for (int i = 2; i < argument_count; i++) printf("argument %s\n", arguments[i]);
    } else if (IS("window") || IS("subwindow")) {
        call(IS("window") ? "glutCreateWindow" : "glutCreateSubWindow", words + 1);
        glutDisplayFunc(paint);
    } else if (IS("menu") || IS("menu_ucall")) {
        IS("menu") ? glutCreateMenu(on_Menu) : glutCreateMenuUcall(on_ucall_Menu, "+data");
    } else if (IS("on") || IS("on_ucall")) {
        for (char **name = words + 1; *name; name++) subscribe(*name, IS("on_ucall"));
    } else if (IS("loop")) {
        glutTimerFunc(0, listen, 0);
        glutMainLoop();
        puts("the loop returned");
    } else if (IS("settle")) {
        snprintf(settling, sizeof settling, "%s", words[1]);
        rounds_to_settle = 5;
    } else {
        call(words[0], words + 1);
    }
}

static void run(const char *script)
{
    char *copy = strdup(script), *rest;
    for (char *statement = strtok_r(copy, ";", &rest); statement; statement = strtok_r(NULL, ";", &rest)) perform(statement);
    free(copy);
}

int main(int argc, char **argv)
{
    setvbuf(stdout, NULL, _IOLBF, 0);
    setvbuf(stdin, NULL, _IONBF, 0);
    argument_count = argc;
    arguments = argv;
    run(argv[1]);
    return 0;
}

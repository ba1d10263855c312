/* A field of 36 snowmen, drawn in three ways. The title shows what each costs.
 *
 *     glassic run examples/c/snowmen.c -- [immediate|list|nested]
 *
 * This is ordinary GLUT code: cc snowmen.c -lglut -lGLU -lGL -lm builds it too.
 */

#include <GL/glut.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define PI 3.14159265358979323846
#define DISC_SIDES 32
#define SNOWMEN_PER_SIDE 6
#define SPACING 3.0f
#define ORBIT_RADIANS_PER_SECOND 0.12
#define KEY_ESCAPE 27

enum mode { IMMEDIATE, ONE_LIST, NESTED_LISTS, MODE_COUNT };

static const struct {
    const char *argument, *description;
} modes[MODE_COUNT] = {
    {"immediate", "immediate mode"},
    {"list", "one list, called 36 times"},
    {"nested", "nested lists, called once"},
};

static enum mode mode = NESTED_LISTS;
static GLuint ground_list, snowman_list, field_list;
static int frames_counted, counting_since_ms;

/* Stands on the origin and looks along +z. */
static void draw_snowman(void)
{
    int side;

    glPushMatrix();
    glColor3f(1.0f, 1.0f, 1.0f);
    glTranslatef(0.0f, 0.7f, 0.0f);
    glutSolidSphere(0.75, 20, 20);
    glTranslatef(0.0f, 0.95f, 0.0f);
    glutSolidSphere(0.25, 20, 20);

    glColor3f(0.05f, 0.05f, 0.05f);
    for (side = -1; side <= 1; side += 2) {
        glPushMatrix();
        glTranslatef(0.09f * side, 0.1f, 0.19f);
        glutSolidSphere(0.05, 10, 10);
        glPopMatrix();
    }

    glColor3f(1.0f, 0.45f, 0.05f);
    glutSolidCone(0.08, 0.5, 10, 2);
    glPopMatrix();
}

static void call_snowman_list(void)
{
    glCallList(snowman_list);
}

static void draw_field(void (*draw_one)(void))
{
    const float middle = (SNOWMEN_PER_SIDE - 1) / 2.0f;
    int row, column;

    for (row = 0; row < SNOWMEN_PER_SIDE; row++) {
        for (column = 0; column < SNOWMEN_PER_SIDE; column++) {
            const float x = (column - middle) * SPACING, z = (row - middle) * SPACING;
            glPushMatrix();
            glTranslatef(x, 0.0f, z);
            /* Each faces away from the centre, so the camera always sees faces in front. */
            glRotated(atan2(x, z) * 180.0 / PI, 0.0, 1.0, 0.0);
            draw_one();
            glPopMatrix();
        }
    }
}

/* Lies on the ground and fades from one colour at its centre to another at its rim. */
static void draw_disc(double radius, const GLfloat centre[4], const GLfloat rim[4])
{
    int step;

    glBegin(GL_TRIANGLE_FAN);
    glColor4fv(centre);
    glVertex3d(0.0, 0.0, 0.0);
    glColor4fv(rim);
    for (step = 0; step <= DISC_SIDES; step++) {
        const double angle = step % DISC_SIDES * 2.0 * PI / DISC_SIDES;
        glVertex3d(radius * sin(angle), 0.0, radius * cos(angle));
    }
    glEnd();
}

static void draw_shadow(void)
{
    static const GLfloat shade[] = {0.25f, 0.35f, 0.60f, 0.9f}, clear[] = {0.25f, 0.35f, 0.60f, 0.0f};

    draw_disc(1.1, shade, clear);
}

static void draw_ground(void)
{
    static const GLfloat snow[] = {0.86f, 0.90f, 0.97f, 1.0f}, haze[] = {0.66f, 0.78f, 0.94f, 1.0f};

    /* Snow and shadows lie in one plane, where the depth test could not tell them apart. */
    glDisable(GL_DEPTH_TEST);
    draw_disc(150.0, snow, haze);
    glEnable(GL_BLEND);
    draw_field(draw_shadow);
    glDisable(GL_BLEND);
    glEnable(GL_DEPTH_TEST);
}

static void draw_text(int x, int y, const char *text)
{
    glRasterPos2i(x, y);
    for (; *text; text++)
        glutBitmapCharacter(GLUT_BITMAP_8_BY_13, *text);
}

static void draw_help(int width, int height)
{
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    gluOrtho2D(0, width, height, 0);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();

    glDisable(GL_DEPTH_TEST);
    glColor3f(1.0f, 1.0f, 1.0f);
    draw_text(12, 22, modes[mode].description);
    draw_text(12, 40, "space: next mode   esc: quit");
    glEnable(GL_DEPTH_TEST);
}

static void place_camera_and_sun(int width, int height)
{
    static const GLfloat towards_sun[] = {0.8f, 0.55f, 0.3f, 0.0f};
    const double angle = 0.4 + ORBIT_RADIANS_PER_SECOND * glutGet(GLUT_ELAPSED_TIME) / 1000.0;

    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    gluPerspective(42.0, (double)width / (height > 0 ? height : 1), 1.0, 200.0);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    gluLookAt(17.5 * sin(angle), 4.5, 17.5 * cos(angle), 0.0, 0.0, 0.0, 0.0, 1.0, 0.0);
    glLightfv(GL_LIGHT0, GL_POSITION, towards_sun);
}

static void restart_frame_count(void)
{
    frames_counted = 0;
    counting_since_ms = glutGet(GLUT_ELAPSED_TIME);
}

static void show_frame_rate(void)
{
    const int elapsed_ms = glutGet(GLUT_ELAPSED_TIME) - counting_since_ms;
    char title[96];

    frames_counted++;
    if (elapsed_ms < 1000)
        return;
    sprintf(title, "Snowmen: %s, %.1f frames/s", modes[mode].description, frames_counted * 1000.0 / elapsed_ms);
    glutSetWindowTitle(title);
    restart_frame_count();
}

static void display(void)
{
    const int width = glutGet(GLUT_WINDOW_WIDTH), height = glutGet(GLUT_WINDOW_HEIGHT);

    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    place_camera_and_sun(width, height);
    glCallList(ground_list);

    glEnable(GL_LIGHTING);
    if (mode == NESTED_LISTS)
        glCallList(field_list);
    else
        draw_field(mode == ONE_LIST ? call_snowman_list : draw_snowman);
    glDisable(GL_LIGHTING);

    draw_help(width, height);
    glutSwapBuffers();
    show_frame_rate();
}

static void keyboard(unsigned char key, int x, int y)
{
    (void)x;
    (void)y;
    if (key == KEY_ESCAPE)
        exit(EXIT_SUCCESS);
    if (key == ' ') {
        mode = (enum mode)((mode + 1) % MODE_COUNT);
        restart_frame_count();
    }
}

static void set_up_scene(void)
{
    static const GLfloat skylight[] = {0.50f, 0.57f, 0.72f, 1.0f};
    static const GLfloat sunlight[] = {0.60f, 0.50f, 0.32f, 1.0f};

    glClearColor(0.33f, 0.55f, 0.85f, 1.0f);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glEnable(GL_CULL_FACE);
    glEnable(GL_COLOR_MATERIAL);
    glEnable(GL_LIGHT0);
    glLightfv(GL_LIGHT0, GL_DIFFUSE, sunlight);
    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, skylight);

    ground_list = glGenLists(1);
    glNewList(ground_list, GL_COMPILE);
    draw_ground();
    glEndList();

    snowman_list = glGenLists(1);
    glNewList(snowman_list, GL_COMPILE);
    draw_snowman();
    glEndList();

    field_list = glGenLists(1);
    glNewList(field_list, GL_COMPILE);
    draw_field(call_snowman_list);
    glEndList();
}

static enum mode mode_named(const char *argument)
{
    int index;

    for (index = 0; index < MODE_COUNT; index++) {
        if (strcmp(argument, modes[index].argument) == 0)
            return (enum mode)index;
    }
    fprintf(stderr, "snowmen: there is no mode '%s': choose immediate, list or nested\n", argument);
    exit(EXIT_FAILURE);
}

int main(int argc, char **argv)
{
    glutInit(&argc, argv);
    if (argc > 1)
        mode = mode_named(argv[1]);

    glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE | GLUT_DEPTH);
    glutInitWindowSize(800, 500);
    glutCreateWindow("Snowmen");
    set_up_scene();
    restart_frame_count();

    glutDisplayFunc(display);
    glutIdleFunc(glutPostRedisplay);
    glutKeyboardFunc(keyboard);
    glutMainLoop();
    return EXIT_SUCCESS;
}

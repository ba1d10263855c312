/* A gatehouse in an oblique projection, through <glassic/view.h>.
 *
 *     glassic run examples/c/oblique.c -- [cavalier|cabinet|free]
 *
 * GL has no call for this projection: it is a shear followed by an orthographic one. Whatever faces the
 * viewer keeps its true shape, so the arch and the clock stay round however the depth is drawn.
 */

#include <GL/glut.h>
#include <glassic/view.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define PI 3.14159265358979323846
#define SIDES 48
#define EYE_DISTANCE 20.0f
#define HALF_DEPTH 1.5f
#define KEY_ESCAPE 27

enum mode { CAVALIER, CABINET, FREE, MODE_COUNT };

static const char *const mode_names[MODE_COUNT] = {"cavalier", "cabinet", "free"};
static const GLfloat stone[] = {0.93f, 0.86f, 0.72f}, brick[] = {0.80f, 0.36f, 0.26f};
static const GLfloat lawn[] = {0.45f, 0.64f, 0.42f}, ink[] = {0.14f, 0.17f, 0.24f};

static enum mode mode = CABINET;
static float angle = 40, projector_angle = 55;
static int width, height;

static void require(glassic_view_status status)
{
    if (status != GLASSIC_VIEW_OK) {
        fprintf(stderr, "oblique: %s\n", glassic_view_message(status));
        exit(EXIT_FAILURE);
    }
}

static void find_shear(float shear[16])
{
    if (mode == CAVALIER)
        require(glassic_view_cavalier(angle, EYE_DISTANCE, shear));
    else if (mode == CABINET)
        require(glassic_view_cabinet(angle, EYE_DISTANCE, shear));
    else
        require(glassic_view_oblique_from_angles(angle, projector_angle, EYE_DISTANCE, shear));
}

/* The length at which one unit of depth is drawn. */
static double depth_scale(const float shear[16])
{
    return sqrt(shear[8] * shear[8] + shear[9] * shear[9]);
}

static void load_camera(const float shear[16])
{
    static const float target[3] = {0, 2.0f, 0};
    float aspect = (float)width / height, span = aspect > 1.5f ? 10.5f : 15.75f / aspect;
    glassic_view_frame camera;
    glassic_view_planes volume;
    float matrix[16];

    /* The shear belongs to the projection. In the modelview matrix it would bend the lighting. */
    require(glassic_view_centered_planes(span * aspect, span, 1, 2 * EYE_DISTANCE, &volume));
    require(glassic_view_orthographic(&volume, matrix));
    glMatrixMode(GL_PROJECTION);
    glLoadMatrixf(matrix);
    glMultMatrixf(shear);

    require(glassic_view_standard_camera(GLASSIC_VIEW_FRONT_VIEW, target, EYE_DISTANCE, &camera));
    require(glassic_view_view_matrix(&camera, matrix));
    glMatrixMode(GL_MODELVIEW);
    glLoadMatrixf(matrix);
}

/* A box that stands on the point (x, y, z). */
static void draw_block(float x, float y, float z, float size_x, float size_y, float size_z)
{
    glPushMatrix();
    glTranslatef(x, y + size_y / 2, z);
    glScalef(size_x, size_y, size_z);
    glutSolidCube(1);
    glPopMatrix();
}

/* The wall from y = 1.2 to 3, with a half circle of radius 1 cut from below. */
static void draw_arch(void)
{
    int side;

    glNormal3f(0, 0, 1);
    glBegin(GL_QUAD_STRIP);
    for (side = 0; side <= SIDES; side++) {
        double x = cos(PI * side / SIDES), y = sin(PI * side / SIDES);
        glVertex3d(x, 1.2 + y, 1);
        glVertex3d(x, 3, 1);
    }
    glEnd();
    glBegin(GL_QUAD_STRIP);
    for (side = 0; side <= SIDES; side++) {
        double x = cos(PI * side / SIDES), y = sin(PI * side / SIDES);
        glNormal3d(-x, -y, 0);
        glVertex3d(x, 1.2 + y, -1);
        glVertex3d(x, 1.2 + y, 1);
    }
    glEnd();
}

static void draw_disc(float y, float z, float radius)
{
    int side;

    glNormal3f(0, 0, 1);
    glBegin(GL_POLYGON);
    for (side = 0; side < SIDES; side++)
        glVertex3d(radius * cos(2 * PI * side / SIDES), y + radius * sin(2 * PI * side / SIDES), z);
    glEnd();
}

static void draw_tower(float x)
{
    int corner;

    glColor3fv(stone);
    draw_block(x, 0, 0, 2, 4, 2 * HALF_DEPTH);
    glColor3fv(brick);
    draw_block(x, 4, 0, 2.3f, 0.25f, 2 * HALF_DEPTH + 0.3f);
    glColor3fv(stone);
    for (corner = 0; corner < 4; corner++)
        draw_block(x + (corner % 2 ? 0.75f : -0.75f), 4.25f, corner / 2 ? 1.25f : -1.25f, 0.5f, 0.45f, 0.5f);
    glColor3fv(ink);
    draw_block(x, 2.5f, 0, 0.4f, 0.8f, 2 * HALF_DEPTH + 0.02f);
    draw_block(x, 2.5f, 0, 2.02f, 0.8f, 0.4f);
}

static void draw_gatehouse(void)
{
    glColor3fv(lawn);
    draw_block(0, -0.3f, 0, 8, 0.3f, 5);
    glColor3fv(stone);
    draw_block(0, 0, 0, 1.6f, 0.02f, 5);
    draw_tower(-2);
    draw_tower(2);
    glColor3fv(brick);
    draw_arch();
    draw_block(0, 3, 0, 2, 0.6f, 2);
    glColor3fv(ink);
    draw_disc(2.9f, 1.01f, 0.5f);
    draw_block(0, 2.87f, 1.04f, 0.06f, 0.38f, 0.01f);
    draw_block(0.12f, 2.87f, 1.04f, 0.28f, 0.06f, 0.01f);
    glColor3f(1, 1, 0.95f);
    draw_disc(2.9f, 1.02f, 0.43f);
}

static void print(int x, int y, void *font, const char *text)
{
    glRasterPos2i(x, y);
    for (; *text; text++)
        glutBitmapCharacter(font, *text);
}

static void draw_captions(const float shear[16])
{
    char line[128];
    int row;

    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    gluOrtho2D(0, width, 0, height);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    glColor3fv(ink);

    sprintf(line, "Oblique projection: %s", mode_names[mode]);
    print(16, height - 30, GLUT_BITMAP_HELVETICA_18, line);
    sprintf(line, "Depth recedes at %.0f degrees and %.2f of its length. Projectors slant at %.1f degrees.",
            angle, depth_scale(shear), projector_angle);
    print(16, height - 50, GLUT_BITMAP_HELVETICA_12, line);
    for (row = 0; row < 4; row++) {
        sprintf(line, "%7.2f%7.2f%7.2f%7.2f", shear[row], shear[4 + row], shear[8 + row], shear[12 + row]);
        print(width - 240, height - 26 - 15 * row, GLUT_BITMAP_8_BY_13, line);
    }
    print(16, 14, GLUT_BITMAP_HELVETICA_12,
          "1: cavalier     2: cabinet     Left, Right: turn the depth axis     "
          "Up, Down: lengthen or shorten it freely     Esc: quit");
}

static void display(void)
{
    static const GLfloat sun[] = {0.15f, 0.75f, 0.64f, 0};
    float shear[16];

    find_shear(shear);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    load_camera(shear);
    glLightfv(GL_LIGHT0, GL_POSITION, sun);
    glEnable(GL_LIGHTING);
    glEnable(GL_DEPTH_TEST);
    draw_gatehouse();
    glDisable(GL_LIGHTING);
    glDisable(GL_DEPTH_TEST);
    draw_captions(shear);
    glutSwapBuffers();
}

static void reshape(int new_width, int new_height)
{
    width = new_width > 0 ? new_width : 1;
    height = new_height > 0 ? new_height : 1;
    glViewport(0, 0, width, height);
}

/* A preset also sets the projectors' angle, so that free changes start from what is on the screen. */
static void choose(enum mode new_mode)
{
    float shear[16];

    mode = new_mode;
    find_shear(shear);
    projector_angle = (float)(atan2(1, depth_scale(shear)) * 180 / PI);
}

static void keyboard(unsigned char key, int x, int y)
{
    (void)x, (void)y;
    if (key == KEY_ESCAPE)
        exit(EXIT_SUCCESS);
    if (key == '1' || key == '2')
        choose(key == '1' ? CAVALIER : CABINET);
    glutPostRedisplay();
}

static void special(int key, int x, int y)
{
    (void)x, (void)y;
    if (key == GLUT_KEY_LEFT || key == GLUT_KEY_RIGHT)
        angle = (float)fmod(angle + (key == GLUT_KEY_LEFT ? 5 : 355), 360);
    if (key == GLUT_KEY_UP || key == GLUT_KEY_DOWN) {
        mode = FREE;
        projector_angle += key == GLUT_KEY_UP ? -2.5f : 2.5f;
        projector_angle = projector_angle < 35 ? 35 : projector_angle > 90 ? 90 : projector_angle;
    }
    glutPostRedisplay();
}

int main(int argc, char **argv)
{
    static const GLfloat daylight[] = {0.5f, 0.5f, 0.56f, 1}, sunlight[] = {0.66f, 0.64f, 0.56f, 1};
    int named = 0;

    glutInit(&argc, argv);
    while (argc > 1 && named < MODE_COUNT && strcmp(argv[1], mode_names[named]) != 0)
        named++;
    if (named == MODE_COUNT) {
        fprintf(stderr, "oblique: there is no mode '%s': choose cavalier, cabinet or free\n", argv[1]);
        return EXIT_FAILURE;
    }
    choose(argc > 1 ? (enum mode)named : CABINET);

    glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE | GLUT_DEPTH);
    glutInitWindowSize(800, 525);
    glutCreateWindow("Oblique projection");
    glClearColor(0.84f, 0.90f, 0.96f, 1);
    glEnable(GL_COLOR_MATERIAL);
    glEnable(GL_NORMALIZE);
    glEnable(GL_LIGHT0);
    glLightfv(GL_LIGHT0, GL_DIFFUSE, sunlight);
    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, daylight);

    glutDisplayFunc(display);
    glutReshapeFunc(reshape);
    glutKeyboardFunc(keyboard);
    glutSpecialFunc(special);
    glutMainLoop();
    return EXIT_SUCCESS;
}

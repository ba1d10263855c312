/* Pictures for `glassic compare`: compared SCENE [CHANGE] */
#define GL_GLEXT_PROTOTYPES
#include <GL/freeglut.h>
#include <math.h>
#include <string.h>

static const char *scene, *change = "";

static int is(const char *name) { return !strcmp(change, name); }

static void circle(GLenum mode, float x, float y, float radius)
{
    glBegin(mode);
    for (int i = 0; i < 60; i++) glVertex2f(x + radius * cos(i * M_PI / 30), y + radius * sin(i * M_PI / 30));
    glEnd();
}

static void print(void *font, int x, int y, const char *text)
{
    glWindowPos2i(x, y);
    glutBitmapString(font, (const unsigned char *)text);
}

static void village(void)
{
    glClearColor(0.5, 0.8, 1, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    if (is("nudged")) glTranslatef(0.3, 0.2, 0);
    if (is("shifted")) glTranslatef(1, 1, 0);
    glColor3f(0.1, 0.6, 0.1);
    glRecti(-5, -5, 645, 200);
    glColor3f(0.8, 0.6, 0.4);
    glRecti(200, 150, 400, 290);
    glColor3f(0.7, 0.1, 0.1);
    glBegin(GL_TRIANGLES);
    glVertex2i(180, 290), glVertex2i(420, 290), glVertex2i(300, 370);
    glEnd();
    glColor3f(0.3, 0.15, 0);
    if (!is("door")) glRecti(282, 150, 318, 225);
    glColor3f(1, is("knob") ? 0.8 : 0.9, 0);
    glRecti(310, 185, 314, 189);
    glColor3f(1, 1, 0);
    if (!is("sun")) circle(GL_POLYGON, 540, 400, 30);
    glColor3f(0, 0, 0);
    if (is("stone")) glRecti(100, 60, 104, 64);
    circle(GL_LINE_LOOP, 100, 250, 25);
    glBegin(GL_LINES);
    if (!is("aerial")) glVertex2f(350.3, 340.2), glVertex2f(356.6, 358.4);
    glEnd();

    print(GLUT_BITMAP_TIMES_ROMAN_24, 20, 450, is("text") ? "GAME OVER" : "Lives: 3");
    print(GLUT_BITMAP_TIMES_ROMAN_10, 20, 430, is("digit") ? "Score: 180" : "Score: 130");
    glTranslatef(450.3, 30.3, 0);
    glScalef(0.15, 0.15, 1);
    glutStrokeString(GLUT_STROKE_ROMAN, (const unsigned char *)(is("stroke") ? "Level 8" : "Level 3"));
}

/* Bresenham's line is right whichever way its ties go. */
static void line(void)
{
    glClear(GL_COLOR_BUFFER_BIT);
    glTranslatef(0, is("higher") ? 2 : 0, 0);
    glBegin(GL_POINTS);
    for (int x = 20, y = 20, error = -200; x <= 420; x++, error += 200) {
        glVertex2f(x + 0.5, y + 0.5);
        if (error > 0 || (error == 0 && is("ties"))) y++, error -= 800;
    }
    glEnd();
}

/* A row for each font, in cells of 32 by 32 pixels from the top left. */
static void digits(void)
{
    void *fonts[] = {GLUT_BITMAP_TIMES_ROMAN_10, GLUT_BITMAP_HELVETICA_10, GLUT_BITMAP_HELVETICA_12,
                     GLUT_BITMAP_8_BY_13, GLUT_BITMAP_9_BY_15, GLUT_BITMAP_HELVETICA_18, GLUT_BITMAP_TIMES_ROMAN_24};
    glClear(GL_COLOR_BUFFER_BIT);
    for (int i = 0; i < 70; i++) print(fonts[i / 10], 8 + i % 10 * 32, 456 - i / 10 * 32, (char[]){'0' + i % 10, 0});
}

static void display(void)
{
    glLoadIdentity();
    gluOrtho2D(0, 640, 0, 480);
    (!strcmp(scene, "village") ? village : !strcmp(scene, "line") ? line : digits)();
    glutSwapBuffers();
}

int main(int argc, char **argv)
{
    glutInit(&argc, argv);
    scene = argv[1];
    if (argc > 2) change = argv[2];
    glutInitDisplayMode(GLUT_DOUBLE);
    glutInitWindowSize(640, 480);
    glutCreateWindow(scene);
    glutDisplayFunc(display);
    glutMainLoop();
    return 0;
}

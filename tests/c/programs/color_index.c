/* Draws in colour-index mode, and prints the index that each way of drawing leaves in the first pixel. */
#include <GL/glut.h>
#include <stdio.h>

static void show(const char *way)
{
    GLuint index;
    glReadPixels(0, 0, 1, 1, GL_COLOR_INDEX, GL_UNSIGNED_INT, &index);
    printf("%s %u\n", way, index);
}

static void fill(void) { glRectf(-1, -1, 1, 1); }

static void display(void)
{
    glClearIndex(5);
    glClear(GL_COLOR_BUFFER_BIT);
    show("cleared");
    fill();
    show("initial");
    glIndexi(256 + 77);
    glColor3f(1, 1, 1);
    fill();
    show("wrapped, whatever the colour");

    glNewList(1, GL_COMPILE);
    glutSolidCube(2);
    glIndexf(30);
    glEndList();
    glIndexub(20);
    glCallList(1);
    show("inherited by a list");
    fill();
    show("left by a list");
    glPushAttrib(GL_CURRENT_BIT);
    glIndexi(40);
    glPopAttrib();
    fill();
    show("popped");

    /* The first of 16 pixels has its centre 1/32 of the way across. */
    glNewList(2, GL_COMPILE);
    glBegin(GL_QUADS);
    for (int corner = 0; corner < 4; corner++) {
        glIndexi(corner < 2 ? 100 : 164);
        glVertex2f(corner < 2 ? -1 : 1, corner % 3 ? 1 : -1);
    }
    glEnd();
    glEndList();
    glCallList(2);
    show("interpolated");

    glPushAttrib(GL_ALL_ATTRIB_BITS);
    glEnable(GL_INDEX_LOGIC_OP);
    glLogicOp(GL_XOR);
    glIndexi(15);
    fill();
    show("exclusive or");
    glIndexMask(0);
    fill();
    glClear(GL_COLOR_BUFFER_BIT);
    show("masked");
    glDisable(GL_INDEX_LOGIC_OP);
    glIndexMask(0x0f);
    glIndexi(0xf1), fill();
    glIndexi(0xf2), fill();
    show("low bits drawn twice");
    glIndexMask(0xf0);
    glClearIndex(0x9f);
    glClear(GL_COLOR_BUFFER_BIT);
    show("high bits cleared");
    glIndexMask(0x3c);
    glRasterPos2f(-1, -1);
    glDrawPixels(1, 1, GL_COLOR_INDEX, GL_UNSIGNED_BYTE, (GLubyte[]){0x6d});
    show("middle bits of an image");
    glPopAttrib();

    GLfloat knots[] = {0, 0, 1, 1}, corners[] = {-1, -1, 0, -1, 1, 0, 1, -1, 0, 1, 1, 0}, indices[] = {100, 100, 164, 164};
    glMap2f(GL_MAP2_VERTEX_3, 0, 1, 6, 2, 0, 1, 3, 2, corners);
    glMap2f(GL_MAP2_INDEX, 0, 1, 2, 2, 0, 1, 1, 2, indices);
    glEnable(GL_MAP2_VERTEX_3), glEnable(GL_MAP2_INDEX);
    glEvalMesh2(GL_FILL, 0, 1, 0, 1);
    show("evaluated");
    glClear(GL_COLOR_BUFFER_BIT);
    GLUnurbs *nurbs = gluNewNurbsRenderer();
    gluBeginSurface(nurbs);
    gluNurbsSurface(nurbs, 4, knots, 4, knots, 2, 1, indices, 2, 2, GL_MAP2_INDEX);
    gluNurbsSurface(nurbs, 4, knots, 4, knots, 6, 3, corners, 2, 2, GL_MAP2_VERTEX_3);
    gluEndSurface(nurbs);
    gluDeleteNurbsRenderer(nurbs);
    show("NURBS");

    glPushAttrib(GL_ALL_ATTRIB_BITS);
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glMaterialfv(GL_FRONT, GL_COLOR_INDEXES, (GLfloat[]){16, 56, 90});
    glNormal3f(0, 0.8f, 0.6f);
    glLightfv(GL_LIGHT0, GL_SPECULAR, (GLfloat[]){0, 0, 0, 1});
    fill();
    show("lit");
    glPopAttrib();

    glPushAttrib(GL_ALL_ATTRIB_BITS);
    glEnable(GL_FOG);
    glFogi(GL_FOG_MODE, GL_LINEAR);
    glFogi(GL_FOG_INDEX, 40);
    glIndexi(8);
    glPushMatrix();
    glTranslatef(0, 0, -0.25f);
    fill();
    glPopMatrix();
    show("fogged");
    glPopAttrib();

    glIndexi(60);
    glRasterPos2f(-1, -1);
    glIndexi(61);
    glBitmap(1, 1, 0, 0, 0, 0, (GLubyte[]){0x80, 0, 0, 0});
    show("bitmap");
    glPixelTransferi(GL_INDEX_OFFSET, 3);
    glDrawPixels(1, 1, GL_COLOR_INDEX, GL_UNSIGNED_BYTE, (GLubyte[]){200});
    glPixelTransferi(GL_INDEX_OFFSET, 0);
    show("image");
    glRasterPos2f(-0.875f, -1);
    glCopyPixels(0, 0, 1, 1, GL_COLOR);
    glIndexi(1);
    glRectf(-1, -1, -0.875f, 1);
    glRasterPos2f(-1, -1);
    glCopyPixels(1, 0, 1, 1, GL_COLOR);
    show("copied");

    glEnableClientState(GL_VERTEX_ARRAY);
    glEnableClientState(GL_INDEX_ARRAY);
    glEnableClientState(GL_COLOR_ARRAY);
    glVertexPointer(2, GL_FLOAT, 0, (GLfloat[]){-1, -1, 3, -1, -1, 3});
    glIndexPointer(GL_SHORT, 0, (GLshort[]){9, 9, 9});
    glColorPointer(3, GL_FLOAT, 0, (GLfloat[9]){1});
    glDrawArrays(GL_TRIANGLES, 0, 3);
    show("array");
    glDisableClientState(GL_INDEX_ARRAY);
    glIndexi(9);
    glDrawArrays(GL_TRIANGLES, 0, 3);
    show("array of colours");

    GLfloat fed[16];
    glFeedbackBuffer(16, GL_3D_COLOR, fed);
    glRenderMode(GL_FEEDBACK);
    glBegin(GL_POINTS);
    glVertex2f(0, 0);
    glEnd();
    printf("fed back %d values, ", glRenderMode(GL_RENDER));
    printf("ending in %g\n", fed[4]);

    /* Left 9, and right 2, which starts as green. A cell changes what is drawn already. */
    glIndexi(2);
    glRectf(0, -1, 1, 1);
    glFlush();
    glutSetColor(9, 1, 0.2f, 2);
    printf("cell %g %g %g\n", glutGetColor(9, GLUT_RED), glutGetColor(9, GLUT_GREEN), glutGetColor(9, GLUT_BLUE));
    printf("cells %d, rgba %d, error %u\n", glutGet(GLUT_WINDOW_COLORMAP_SIZE), glutGet(GLUT_WINDOW_RGBA), glGetError());
}

int main(int argc, char **argv)
{
    setvbuf(stdout, NULL, _IOLBF, 0);
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_INDEX);
    glutInitWindowSize(16, 16);
    glutCreateWindow("indices");
    glutDisplayFunc(display);
    glutMainLoop();
    return 0;
}

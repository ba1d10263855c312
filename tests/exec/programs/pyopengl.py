"""Draws a teapot and a triangle from an array through PyOpenGL, and saves picture.ppm."""

import logging
import sys
from pathlib import Path

from OpenGL import GL, GLU, GLUT

WIDTH, HEIGHT = 160, 120


def display():
    GL.glClearColor(0.1, 0.2, 0.3, 1)
    GL.glClear(GL.GL_COLOR_BUFFER_BIT | GL.GL_DEPTH_BUFFER_BIT)
    GL.glLoadIdentity()
    GLU.gluLookAt(0, 0.1, 0.2, 0, 0, 0, 0, 1, 0)
    try:
        GL.glLineWidth(-1)
    except GL.GLError as error:
        print("glLineWidth raised", error.err)
    GL.glEnableClientState(GL.GL_VERTEX_ARRAY)
    # The second flush comes too soon to be shown at once.
    for _ in range(2):
        GL.glRectf(0, 0, 0, 0)
        GL.glFlush()
    GL.glVertexPointer(2, GL.GL_FLOAT, 0, [[-1, -1], [1, -1], [0, 1]])
    GL.glDrawArrays(GL.GL_TRIANGLES, 0, 3)
    GL.glDisableClientState(GL.GL_VERTEX_ARRAY)
    for capability in (GL.GL_LIGHTING, GL.GL_LIGHT0, GL.GL_DEPTH_TEST):
        GL.glEnable(capability)
    GLUT.glutSolidTeapot(0.5)
    GL.glWindowPos2i(2, 100)
    GLUT.glutBitmapString(GLUT.GLUT_BITMAP_9_BY_15, b"Python")

    pixels = GL.glReadPixels(0, 0, WIDTH, HEIGHT, GL.GL_RGB, GL.GL_UNSIGNED_BYTE)
    rows = [pixels[at : at + 3 * WIDTH] for at in range(0, len(pixels), 3 * WIDTH)]
    header = f"P6\n{WIDTH} {HEIGHT}\n255\n".encode()
    Path("picture.ppm").write_bytes(header + b"".join(reversed(rows)))
    print(
        "depth of the stack:", GL.glGetInteger(GL.GL_MODELVIEW_STACK_DEPTH), flush=True
    )
    GLUT.glutSwapBuffers()
    GLUT.glutLeaveMainLoop()


# PyOpenGL complains if numpy is absent.
logging.disable(logging.WARNING)
GLUT.glutInit()
buffering = GLUT.GLUT_SINGLE if "single" in sys.argv else GLUT.GLUT_DOUBLE
GLUT.glutInitDisplayMode(buffering | GLUT.GLUT_DEPTH)
GLUT.glutInitWindowSize(WIDTH, HEIGHT)
GLUT.glutCreateWindow(b"pyopengl")
GL.glMatrixMode(GL.GL_PROJECTION)
GL.glOrtho(-1, 1, -1, 1, -2, 2)
GL.glMatrixMode(GL.GL_MODELVIEW)
GLUT.glutDisplayFunc(display)
GLUT.glutMainLoop()

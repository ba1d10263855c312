//! Runs old OpenGL, GLU and GLUT code unchanged on core-profile GL.

# Builds an untouched project with glassic: cmake -B build --toolchain THIS-FILE
get_filename_component(_glassic_here "${CMAKE_CURRENT_LIST_DIR}" REALPATH)
get_filename_component(_glassic_prefix "${_glassic_here}/../../.." ABSOLUTE)

# This takes sources from other systems, and drops GL libraries that the project names directly.
set(CMAKE_C_COMPILER "${_glassic_prefix}/bin/glassic" cc)
set(CMAKE_CXX_COMPILER "${_glassic_prefix}/bin/glassic" cc)

# With their answers already in the cache, find_package(OpenGL) and find_package(GLUT) need no system GL.
foreach(_glassic_name OPENGL OPENGL_GLU OPENGL_GLX GLUT)
  set(${_glassic_name}_INCLUDE_DIR "${_glassic_prefix}/include/glassic" CACHE PATH "glassic's headers")
endforeach()
foreach(_glassic_name OPENGL_gl OPENGL_opengl OPENGL_glx OPENGL_glu GLUT_glut)
  set(${_glassic_name}_LIBRARY "${_glassic_prefix}/lib/libglassic.so" CACHE FILEPATH "glassic")
endforeach()
# Either kind is glassic, but CMake warns unless one is chosen.
set(OpenGL_GL_PREFERENCE LEGACY CACHE STRING "the kind of GL library")

unset(_glassic_here)
unset(_glassic_prefix)

# find_package(glassic) gives glassic::glassic and glassic::static. Each stands for GL, GLU and GLUT together.
if(TARGET glassic::glassic)
  return()
endif()
get_filename_component(_glassic_here "${CMAKE_CURRENT_LIST_DIR}" REALPATH)
get_filename_component(_glassic_prefix "${_glassic_here}/../../.." ABSOLUTE)

add_library(glassic::glassic SHARED IMPORTED)
set_target_properties(glassic::glassic PROPERTIES
  IMPORTED_LOCATION "${_glassic_prefix}/lib/@SONAME@"
  IMPORTED_SONAME "@SONAME@"
  INTERFACE_INCLUDE_DIRECTORIES "${_glassic_prefix}/include/glassic"
  INTERFACE_LINK_LIBRARIES "m")

add_library(glassic::static STATIC IMPORTED)
set_target_properties(glassic::static PROPERTIES
  IMPORTED_LOCATION "${_glassic_prefix}/lib/libglassic.a"
  INTERFACE_INCLUDE_DIRECTORIES "${_glassic_prefix}/include/glassic"
  INTERFACE_LINK_LIBRARIES "m;dl;pthread")

unset(_glassic_here)
unset(_glassic_prefix)

cmake_minimum_required(VERSION 3.5)
project(lab)
set(CMAKE_MODULE_PATH ${PROJECT_SOURCE_DIR}/cmake)
find_package(OpenGL REQUIRED)
find_package(GLUT REQUIRED)

add_executable(by_variables lab.c)
target_include_directories(by_variables PRIVATE ${OPENGL_INCLUDE_DIR} ${GLUT_INCLUDE_DIR})
target_link_libraries(by_variables ${OPENGL_LIBRARIES} ${GLUT_LIBRARIES} GLU m)

add_executable(by_targets windows.cpp)
target_link_libraries(by_targets OpenGL::GL OpenGL::GLU GLUT::GLUT)

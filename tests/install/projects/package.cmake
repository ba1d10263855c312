cmake_minimum_required(VERSION 3.10)
project(lab C)
find_package(glassic 0.1 REQUIRED)

add_executable(shared lab.c)
target_link_libraries(shared glassic::glassic)
add_executable(static lab.c)
target_link_libraries(static glassic::static)

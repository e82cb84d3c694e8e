cmake_minimum_required(VERSION 3.21)
project(rover C)

find_package(buggy 0.1 REQUIRED)

add_executable(rover rover.c)
target_link_libraries(rover PRIVATE buggy::buggy)

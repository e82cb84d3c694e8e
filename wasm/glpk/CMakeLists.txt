# Compiles GLPK's unpatched source into object files. glpk.cmake runs this once for each platform.
cmake_minimum_required(VERSION 3.21)
project(glpk C)

file(READ "${GLPK_SOURCE}/src/Makefile.am" manifest)
string(REGEX MATCHALL "[a-z]+/[a-z0-9_]+\\.c" sources "${manifest}")
list(TRANSFORM sources PREPEND "${GLPK_SOURCE}/src/")
string(REGEX MATCHALL "-I\\$\\(srcdir\\)/[a-z]+" folders "${manifest}")
list(TRANSFORM folders REPLACE "-I\\$\\(srcdir\\)" "${GLPK_SOURCE}/src")

add_library(glpk OBJECT ${sources})
target_include_directories(glpk PRIVATE "${GLPK_SOURCE}/src" ${folders})
# Without gettimeofday, GLPK's clock, and so its time limit, counts whole seconds.
target_compile_definitions(glpk PRIVATE HAVE_SYS_TIME_H HAVE_GETTIMEOFDAY)
# Unfused arithmetic gives the same pivots on every machine. The prefix map keeps the builder's home folder out of
# the file names in GLPK's assertions.
target_compile_options(glpk PRIVATE -O3 -w -ffp-contract=off "-ffile-prefix-map=${GLPK_SOURCE}/src=glpk")
set_source_files_properties("${GLPK_SOURCE}/src/env/alloc.c" PROPERTIES
  COMPILE_OPTIONS "-include;${PROJECT_SOURCE_DIR}/realloc_or_free.h")
if(NOT EMSCRIPTEN)
  # Each thread gets a GLPK environment of its own.
  target_compile_definitions(glpk PRIVATE TLS=_Thread_local)
  set_target_properties(glpk PROPERTIES POSITION_INDEPENDENT_CODE ON)
endif()

file(GENERATE OUTPUT objects.txt CONTENT "$<TARGET_OBJECTS:glpk>")

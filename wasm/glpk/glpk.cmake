# GLPK takes a minute or more to compile and never changes, so it is built once for each platform, in the user's
# cache, where every preset and every checkout finds it.
include("${CMAKE_CURRENT_LIST_DIR}/source.cmake")

function(glpk_cache_folder result)
  if(DEFINED ENV{BUGGY_CACHE})
    file(REAL_PATH "$ENV{BUGGY_CACHE}" folder)
  elseif(DEFINED ENV{XDG_CACHE_HOME})
    set(folder "$ENV{XDG_CACHE_HOME}/buggy-planner")
  elseif(DEFINED ENV{HOME})
    set(folder "$ENV{HOME}/.cache/buggy-planner")
  else()
    set(folder "${PROJECT_SOURCE_DIR}/build/cache")
  endif()
  set(${result} "${folder}" PARENT_SCOPE)
endfunction()

function(glpk_compile recipe source build)
  message(STATUS "Compiling GLPK ${GLPK_VERSION} for ${CMAKE_SYSTEM_NAME}, once, into ${build}")
  set(toolchain "-DCMAKE_C_COMPILER=${CMAKE_C_COMPILER}")
  if(CMAKE_TOOLCHAIN_FILE)
    set(toolchain "-DCMAKE_TOOLCHAIN_FILE=${CMAKE_TOOLCHAIN_FILE}")
  endif()
  cmake_host_system_information(RESULT cores QUERY NUMBER_OF_LOGICAL_CORES)
  file(REMOVE_RECURSE "${build}")
  # CMAKE_C_FLAGS is emptied so that one caller's CFLAGS do not end up in objects that all callers share.
  execute_process(COMMAND "${CMAKE_COMMAND}" -S "${recipe}" -B "${build}" -G "${CMAKE_GENERATOR}" "${toolchain}"
                          -DCMAKE_C_FLAGS= "-DGLPK_SOURCE=${source}" OUTPUT_QUIET COMMAND_ERROR_IS_FATAL ANY)
  execute_process(COMMAND "${CMAKE_COMMAND}" --build "${build}" --parallel ${cores}
                  OUTPUT_QUIET COMMAND_ERROR_IS_FATAL ANY)
  file(TOUCH "${build}/complete")
endfunction()

# Puts GLPK's objects into `target`, and glpk.h on its private include path.
function(target_embed_glpk target)
  set(recipe "${CMAKE_CURRENT_FUNCTION_LIST_DIR}")
  glpk_cache_folder(cache)
  set(source "${cache}/glpk-${GLPK_VERSION}")
  # Native objects suit any C compiler on their platform; wasm objects suit only the Emscripten that made them.
  set(recipe_files "${recipe}/CMakeLists.txt" "${recipe}/realloc_or_free.h")
  execute_process(COMMAND "${CMAKE_COMMAND}" -E cat ${recipe_files} OUTPUT_VARIABLE recipe_text)
  string(SHA256 recipe_hash "${recipe_text}")
  string(SUBSTRING "${recipe_hash}" 0 8 recipe_hash)
  string(JOIN - build "${source}" ${CMAKE_SYSTEM_NAME} ${CMAKE_SYSTEM_PROCESSOR} ${EMSCRIPTEN_VERSION} ${recipe_hash})

  file(LOCK "${source}.lock")
  if(NOT EXISTS "${source}")
    glpk_unpack_source("${source}")
  endif()
  file(LOCK "${source}.lock" RELEASE)
  file(LOCK "${build}.lock" GUARD FUNCTION)
  if(NOT EXISTS "${build}/complete")
    glpk_compile("${recipe}" "${source}" "${build}")
  endif()
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${recipe_files} "${build}/complete")

  file(READ "${build}/objects.txt" objects)
  set_source_files_properties(${objects} PROPERTIES EXTERNAL_OBJECT ON)
  target_sources(${target} PRIVATE ${objects})
  configure_file("${source}/src/glpk.h" glpk/glpk.h COPYONLY)
  target_include_directories(${target} SYSTEM PRIVATE "${PROJECT_BINARY_DIR}/glpk")
endfunction()

cmake_minimum_required(VERSION 3.21)
project(milkrun LANGUAGES CXX)

option(MILKRUN_TESTS "Build the core's tests" OFF)
option(MILKRUN_SANITIZE "Build with the address and undefined-behaviour sanitizers" OFF)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release)
endif()
set(CMAKE_CXX_EXTENSIONS OFF)

include(cmake/dependencies.cmake)

# -Wpsabi objects to passing four-lane vectors, which only the core's own functions do.
add_compile_options(-Wall -Wextra -Wshadow -Wno-psabi)
if(MILKRUN_SANITIZE)
  set(sanitizers -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all)
  # Sanitizers make GCC see uninitialised members in std::variant.
  add_compile_options(${sanitizers} -D_GLIBCXX_ASSERTIONS $<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)
  add_link_options(${sanitizers})
endif()
if(EMSCRIPTEN)
  # With -O3 the solver is about a tenth faster, and the page starts later.
  # Every browser with SIMD has the other two extensions as well.
  add_compile_options(-O2 -msimd128 -mnontrapping-fptoint -msign-ext -fwasm-exceptions)
endif()

add_subdirectory(core)
if(EMSCRIPTEN)
  add_subdirectory(wasm)
endif()
if(MILKRUN_TESTS)
  enable_testing()
  add_subdirectory(tests/core)
endif()

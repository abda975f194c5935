file(GLOB sources CONFIGURE_DEPENDS bindings/*.cpp)
set(means_sources ${sources})
list(FILTER means_sources INCLUDE REGEX "/(means|scenario|values)\\.cpp$")
list(REMOVE_ITEM sources ${means_sources})

# The bindings only copy values, so their size matters more than their speed.
add_compile_options(-Oz)
add_library(means_bindings OBJECT ${means_sources})
target_link_libraries(means_bindings PUBLIC milkrun::milkrun)

# The caller hands over the binary, so one build loads in Node, workers and bundlers.
add_link_options(
  -msimd128 -fwasm-exceptions --bind --no-entry
  -sMODULARIZE -sEXPORT_ES6 -sENVIRONMENT=web,worker -sINCOMING_MODULE_JS_API=instantiateWasm
  -sALLOW_MEMORY_GROWTH -sFILESYSTEM=0 -sDYNAMIC_EXECUTION=0)
if(EMSCRIPTEN_VERSION VERSION_LESS 4.0)
  add_link_options(-sUSE_ES6_IMPORT_META=0)
endif()
if(EMSCRIPTEN_VERSION VERSION_GREATER_EQUAL 3.1.27)
  add_link_options(-sSTACK_SIZE=1MB)
endif()

# `whole` is the solver. `means` is the little of it that the page's first chart needs: the same
# object files, less all that the linker finds unused.
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
add_executable(whole ${sources})
add_executable(means $<TARGET_OBJECTS:means_bindings>)
target_link_libraries(whole PRIVATE means_bindings)
target_link_libraries(means PRIVATE milkrun::milkrun)
target_link_options(whole PRIVATE -O3)
# -Oz would link smaller forms of pow and log, whose last bits differ from those in `whole`.
target_link_options(means PRIVATE -Os)

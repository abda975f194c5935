file(GLOB sources CONFIGURE_DEPENDS bindings/*.cpp)
add_executable(engine ${sources})
target_link_libraries(engine PRIVATE milkrun::milkrun)
# The bindings only copy values, so their size matters more than their speed.
target_compile_options(engine PRIVATE -Oz)
set_target_properties(engine PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

# The caller hands over the binary, so this one build loads in Node, workers and bundlers.
target_link_options(engine PRIVATE
  -O3 -msimd128 -fwasm-exceptions --bind --no-entry
  -sMODULARIZE -sEXPORT_ES6 -sENVIRONMENT=web,worker -sINCOMING_MODULE_JS_API=instantiateWasm
  -sALLOW_MEMORY_GROWTH -sFILESYSTEM=0 -sDYNAMIC_EXECUTION=0)
if(EMSCRIPTEN_VERSION VERSION_LESS 4.0)
  target_link_options(engine PRIVATE -sUSE_ES6_IMPORT_META=0)
endif()
if(EMSCRIPTEN_VERSION VERSION_GREATER_EQUAL 3.1.27)
  target_link_options(engine PRIVATE -sSTACK_SIZE=1MB)
endif()

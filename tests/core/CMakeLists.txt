find_package(doctest REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(core_tests ${sources})
target_link_libraries(core_tests PRIVATE milkrun::milkrun doctest::doctest)

include(${doctest_DIR}/doctest.cmake)
doctest_discover_tests(core_tests)

add_executable(example ${PROJECT_SOURCE_DIR}/examples/solve.cpp)
target_link_libraries(example PRIVATE milkrun::milkrun)
add_test(NAME "the example program runs" COMMAND example)
set_tests_properties("the example program runs" PROPERTIES PASS_REGULAR_EXPRESSION "^1264.25 s")

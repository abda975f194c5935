find_package(doctest REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(core_tests ${sources})
target_link_libraries(core_tests PRIVATE milkrun::milkrun doctest::doctest)

include(${doctest_DIR}/doctest.cmake)
doctest_discover_tests(core_tests)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS milkrun/*.cpp)
add_library(milkrun STATIC ${sources})
add_library(milkrun::milkrun ALIAS milkrun)

target_compile_features(milkrun PUBLIC cxx_std_20)
target_include_directories(milkrun PUBLIC .)
target_include_directories(milkrun SYSTEM PUBLIC ${EIGEN_HEADERS} PRIVATE ${BOOST_HEADERS})
target_compile_definitions(milkrun PRIVATE BOOST_MATH_STANDALONE)
if(EMSCRIPTEN)
  # Boost rounds under its default policy, whose message would double the size of the binary.
  target_compile_definitions(milkrun PRIVATE BOOST_MATH_ROUNDING_ERROR_POLICY=ignore_error)
endif()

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

if(EMSCRIPTEN)
  # The page has a size budget, so only the inner loops are compiled for speed.
  set(names backward_march complex_functions exhaustive .*_transforms lap_covariance mesh
            node_weights pair_weights same_order_terms spread substitution warehouse)
  list(JOIN names "|" names)
  set(inner_loops ${sources})
  list(FILTER inner_loops INCLUDE REGEX "/(${names})\\.cpp$")
  list(REMOVE_ITEM sources ${inner_loops})
  set_source_files_properties(${sources} PROPERTIES COMPILE_OPTIONS -Os)
endif()

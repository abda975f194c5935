# Eigen and Boost.Math are headers only, so a cross build can use the host's copies.
set(host_headers /usr/include /usr/local/include /opt/homebrew/include)
find_path(EIGEN_HEADERS Eigen/Core PATHS ${host_headers} PATH_SUFFIXES eigen3
          NO_CMAKE_FIND_ROOT_PATH REQUIRED)
find_path(BOOST_HEADERS boost/math/tools/is_standalone.hpp PATHS ${host_headers}
          NO_CMAKE_FIND_ROOT_PATH REQUIRED)

if(EMSCRIPTEN)
  # Boost sits among the host's system headers, which must not reach the cross compiler.
  file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/boost-only)
  file(CREATE_LINK ${BOOST_HEADERS}/boost ${PROJECT_BINARY_DIR}/boost-only/boost SYMBOLIC)
  set(BOOST_HEADERS ${PROJECT_BINARY_DIR}/boost-only)
endif()

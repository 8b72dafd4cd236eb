# For add_subdirectory and FetchContent (with SOURCE_SUBDIR hashkit/cmake).
cmake_minimum_required(VERSION 3.18)
project(hashkit LANGUAGES NONE)

get_filename_component(hashkit_root "${CMAKE_CURRENT_LIST_DIR}/../.." ABSOLUTE)
add_library(hashkit INTERFACE)
add_library(hashkit::hashkit ALIAS hashkit)
target_include_directories(hashkit INTERFACE "${hashkit_root}")

# For find_package(hashkit). Installed in PREFIX/share/cmake/hashkit, and moves with the prefix.
if(NOT TARGET hashkit::hashkit)
  get_filename_component(hashkit_include "${CMAKE_CURRENT_LIST_DIR}/../../../include" ABSOLUTE)
  add_library(hashkit::hashkit INTERFACE IMPORTED)
  set_target_properties(hashkit::hashkit PROPERTIES INTERFACE_INCLUDE_DIRECTORIES "${hashkit_include}")
  unset(hashkit_include)
endif()

include("${CMAKE_CURRENT_LIST_DIR}/DivScopeTargets.cmake")

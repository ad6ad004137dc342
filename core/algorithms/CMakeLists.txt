target_sources(divscope_core PRIVATE common_elements.cpp dense_solution.cpp diversifier.cpp greedy_prefix.cpp
               lazy_solution.cpp representation_limit.cpp sweep.cpp)

target_sources(divscope_core PRIVATE study.cpp)

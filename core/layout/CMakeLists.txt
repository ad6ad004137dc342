target_sources(divscope_core PRIVATE arrange.cpp block_layout.cpp force_layout.cpp quick_layout.cpp)

target_sources(divscope_core PRIVATE arrange.cpp block_layout.cpp fit_to_view.cpp force_layout.cpp quick_layout.cpp)

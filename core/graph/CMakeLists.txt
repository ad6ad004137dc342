target_sources(divscope_core PRIVATE builder.cpp draft.cpp graph.cpp labels.cpp positions.cpp size_limits.cpp)

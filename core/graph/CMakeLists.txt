target_sources(divscope_core PRIVATE builder.cpp draft.cpp edge_queue.cpp graph.cpp labels.cpp positions.cpp size_limits.cpp)

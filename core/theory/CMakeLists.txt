target_sources(divscope_core PRIVATE curves.cpp diversity_bound.cpp formulas.cpp g.cpp guarantees.cpp marginals.cpp
                                     minor.cpp reference_bounds.cpp)

target_sources(divscope_core PRIVATE bond_matroid.cpp bridges.cpp constraint.cpp coverage.cpp
               facility_by_distance.cpp facility_by_weight.cpp gain_order.cpp graph_coverage.cpp graphic_matroid.cpp
               incidence.cpp intersection.cpp largest_size.cpp members.cpp objective.cpp partition_matroid.cpp
               problem.cpp weights.cpp)

target_sources(divscope_core PRIVATE candidates.cpp climb.cpp facility_swaps.cpp gains_prover.cpp glpk_prover.cpp
                                     greedy_runs.cpp linear_model.cpp optimum.cpp refine.cpp refine_search.cpp
                                     relaxation.cpp swap_room.cpp swap_steps.cpp swap_values.cpp swap_walk.cpp)

target_sources(divscope_core PRIVATE attributes.cpp build_matroid.cpp build_objective.cpp constraint_spec.cpp
               fields.cpp generators.cpp instance.cpp numbers.cpp samples.cpp setting_text.cpp settings.cpp solve.cpp
               worst_cases.cpp)

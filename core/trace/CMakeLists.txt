target_sources(divscope_core PRIVATE breakpoint.cpp cursor.cpp deciding_rules.cpp explain.cpp history.cpp spread.cpp)

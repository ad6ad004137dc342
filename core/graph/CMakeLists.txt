target_sources(divscope_core PRIVATE)

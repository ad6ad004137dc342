target_sources(divscope_core PRIVATE atomic_file.cpp graphml.cpp json.cpp results.cpp source.cpp table.cpp
               workspace_arrays.cpp workspace_reader.cpp workspace_runs.cpp workspace_writer.cpp)

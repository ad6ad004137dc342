divscope_add_tests(ui LIBRARIES divscope_ui SOURCES
    access_test.cpp
    controller_test.cpp
    debugger_test.cpp
    dialogs_test.cpp
    driven_window.cpp
    export_test.cpp
    job_test.cpp
    playback_test.cpp
    random_use_test.cpp
    window_test.cpp
)

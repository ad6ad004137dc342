# Installs the build into a fresh prefix, then uses the program and the library from there alone.
set(prefix ${WORK}/prefix)
file(REMOVE_RECURSE ${WORK})
set(CMAKE_EXECUTE_PROCESS_COMMAND_ECHO STDOUT)

foreach(component program library)
    execute_process(COMMAND ${CMAKE_COMMAND} --install ${BUILD} --prefix ${prefix} --component ${component}
                    COMMAND_ERROR_IS_FATAL ANY)
endforeach()
foreach(file applications/divscope.desktop mime/packages/divscope.xml icons/hicolor/scalable/apps/divscope.svg
             man/man1/divscope.1)
    if(NOT EXISTS ${prefix}/share/${file})
        message(FATAL_ERROR "${file} was not installed")
    endif()
endforeach()
execute_process(COMMAND ${prefix}/bin/divscope solve sample:tiny COMMAND_ERROR_IS_FATAL ANY)

execute_process(COMMAND ${CMAKE_COMMAND} -S ${EXAMPLE} -B ${WORK}/example -G ${GENERATOR} -DCMAKE_PREFIX_PATH=${prefix}
                        -DCMAKE_CXX_COMPILER=${COMPILER} -DCMAKE_CXX_FLAGS=${FLAGS} COMMAND_ERROR_IS_FATAL ANY)
execute_process(COMMAND ${CMAKE_COMMAND} --build ${WORK}/example COMMAND_ERROR_IS_FATAL ANY)
execute_process(COMMAND ${WORK}/example/committees COMMAND_ERROR_IS_FATAL ANY)

@echo off
rem Runs and compiles Marcel programs. Usage: marcl --help
rem UNTESTED: this launcher has never been run on Windows. It needs a JDK 25 in JAVA_HOME or on
rem the PATH, and uses no start-up cache.
setlocal
set "MARCEL_JAVA=java"
if defined JAVA_HOME set "MARCEL_JAVA=%JAVA_HOME%\bin\java"
rem --debug must be the first option. Batch files split words at '=', so a port is the next word.
set "MARCEL_DEBUG="
set "MARCEL_AGENT="
if "%~1"=="execute" shift /1
if "%~1"=="test" if exist "test\" (shift /1) else if not exist "test" shift /1
if not "%~1"=="--debug" goto run
set "MARCEL_DEBUG=5005"
set "MARCEL_WORD=%~2"
setlocal EnableDelayedExpansion
set "MARCEL_REST=x!MARCEL_WORD!"
for %%d in (0 1 2 3 4 5 6 7 8 9) do set "MARCEL_REST=!MARCEL_REST:%%d=!"
if defined MARCEL_WORD if "!MARCEL_REST!"=="x" set "MARCEL_DEBUG=!MARCEL_WORD!"
endlocal & set "MARCEL_DEBUG=%MARCEL_DEBUG%"
set "MARCEL_AGENT=-Dmarcel.debug=%MARCEL_DEBUG% -agentlib:jdwp=transport=dt_socket,server=y,suspend=y,address=127.0.0.1:%MARCEL_DEBUG%"
:run
"%MARCEL_JAVA%" -Xlog:disable -XX:+DisplayVMOutputToStderr -Xss16m --add-modules=ALL-DEFAULT %MARCEL_AGENT% %JAVA_OPTS% --module-path "%~dp0..\lib" --module marcel.cli/marcel.cli.Marcl %*
exit /b %ERRORLEVEL%

@echo off
rem Fetches and keeps the libraries of Marcel scripts. Usage: dumbbell --help
rem UNTESTED: this launcher has never been run on Windows. It needs a JDK 25 in JAVA_HOME or on
rem the PATH, and uses no start-up cache.
setlocal
set "MARCEL_JAVA=java"
if defined JAVA_HOME set "MARCEL_JAVA=%JAVA_HOME%\bin\java"
"%MARCEL_JAVA%" -Xlog:disable -XX:+DisplayVMOutputToStderr -Xss16m --add-modules=ALL-DEFAULT %JAVA_OPTS% --module-path "%~dp0..\lib" --module marcel.cli/marcel.cli.DumbbellCommand %*
exit /b %ERRORLEVEL%

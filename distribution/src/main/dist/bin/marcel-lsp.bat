@echo off
rem The language server, for an editor to start. Usage: marcel-lsp --help
rem UNTESTED: this launcher has never been run on Windows. It needs a JDK 25 in JAVA_HOME or on
rem the PATH, and uses no start-up cache.
setlocal
set "MARCEL_JAVA=java"
if defined JAVA_HOME set "MARCEL_JAVA=%JAVA_HOME%\bin\java"
"%MARCEL_JAVA%" -Xlog:disable -XX:+DisplayVMOutputToStderr -Xss16m --add-modules=ALL-DEFAULT %JAVA_OPTS% --module-path "%~dp0..\lib;%~dp0..\lib\lsp" --module marcel.lsp/marcel.lsp.MarcelLsp %*
exit /b %ERRORLEVEL%

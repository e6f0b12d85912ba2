@echo off
rem Runs the kiruna command from an unpacked archive, on Windows.
setlocal
set "KIRUNA_JAVA=java"
if defined JAVA_HOME set "KIRUNA_JAVA=%JAVA_HOME%\bin\java"
"%KIRUNA_JAVA%" %JAVA_OPTS% -jar "%~dp0lib\kiruna.jar" %*
exit /b %ERRORLEVEL%

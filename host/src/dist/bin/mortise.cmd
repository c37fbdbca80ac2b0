@echo off
rem Starts Mortise from an unpacked distribution. JAVA_HOME chooses the Java; JAVA_OPTS adds options.
setlocal DisableDelayedExpansion
for %%d in ("%~dp0..") do set "MORTISE_DIR=%%~fd"

set "MORTISE_JAVA=java"
if defined JAVA_HOME set "MORTISE_JAVA=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME (if not exist "%MORTISE_JAVA%" goto nojava) else (where /q java || goto nojava)

rem A batch file splits --debug-port=PORT at its equals sign.
set "MORTISE_PORT=5005"
set "MORTISE_WAIT="
set "MORTISE_DEBUG="
:scan
if [%1]==[] goto scanned
if "%~1"=="--debug" set "MORTISE_WAIT=n"
if "%~1"=="--debug-wait" set "MORTISE_WAIT=y"
if "%~1"=="--debug-port" set "MORTISE_PORT=%~2"
if "%~1"=="--debug-port" if not defined MORTISE_WAIT set "MORTISE_WAIT=n"
shift /1
goto scan
:scanned
if not defined MORTISE_WAIT goto start
set "MORTISE_DEBUG=-Dmortise.debug=true -agentlib:jdwp=transport=dt_socket,server=y,quiet=y,suspend=%MORTISE_WAIT%,address=127.0.0.1:%MORTISE_PORT%"
echo A debugger can attach to 127.0.0.1:%MORTISE_PORT%. 1>&2

:start
rem Java refuses to be given two collectors. The options are joined by delayed expansion and lose
rem their quotes, so that no character in them has a meaning for the shell.
set "MORTISE_COLLECTOR=-XX:+UseSerialGC"
setlocal EnableDelayedExpansion
set "MORTISE_OPTIONS=options !JAVA_OPTS! !JAVA_TOOL_OPTIONS! !JDK_JAVA_OPTIONS!"
set "MORTISE_OPTIONS=%MORTISE_OPTIONS:"=%"
if not "%MORTISE_OPTIONS:+UseG1GC=%"=="%MORTISE_OPTIONS%" set "MORTISE_COLLECTOR="
if not "%MORTISE_OPTIONS:+UseParallelGC=%"=="%MORTISE_OPTIONS%" set "MORTISE_COLLECTOR="
if not "%MORTISE_OPTIONS:+UseZGC=%"=="%MORTISE_OPTIONS%" set "MORTISE_COLLECTOR="
if not "%MORTISE_OPTIONS:+UseShenandoahGC=%"=="%MORTISE_OPTIONS%" set "MORTISE_COLLECTOR="
endlocal & set "MORTISE_COLLECTOR=%MORTISE_COLLECTOR%"

"%MORTISE_JAVA%" "@%MORTISE_DIR%\bin\java.options" %MORTISE_COLLECTOR% %MORTISE_DEBUG% %JAVA_OPTS% "-Dmortise.distribution=%MORTISE_DIR%" -jar "%MORTISE_DIR%\bin\mortise.jar" %*
exit /b %ERRORLEVEL%

:nojava
echo Cannot find Java. Install Java 17 or later, or set JAVA_HOME. 1>&2
exit /b 1

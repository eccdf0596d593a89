@echo off
rem Starts Wardrop. JAVA_HOME chooses the JDK, and WARDROP_OPTS adds options for it, such as -Xmx8g.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if not exist "%JAVA%" where "%JAVA%" >nul 2>nul || (
    echo wardrop: cannot find Java. Install JDK 17 or newer, or set JAVA_HOME to one. 1>&2
    exit /b 2
)
rem Only solve computes in this JVM, so only it gets the options in lib. Those on memory yield to the user's own.
set "VECTOR="
if "%~1"=="solve" set VECTOR="@%~dp0..\lib\vector.args"
set "MEMORY="
if defined VECTOR if not defined WARDROP_OPTS if not defined JAVA_TOOL_OPTIONS if not defined JDK_JAVA_OPTIONS if not defined _JAVA_OPTIONS set MEMORY="@%~dp0..\lib\memory.args"
"%JAVA%" %VECTOR% %MEMORY% %WARDROP_OPTS% -jar "%~dp0..\lib\wardrop.jar" %*
exit /b %ERRORLEVEL%

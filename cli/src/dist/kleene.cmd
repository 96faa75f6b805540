@echo off
rem Starts Kleene on the Java runtime in JAVA_HOME, or else on the PATH.
setlocal
set "KLEENE_JAVA=java.exe"
if defined JAVA_HOME set "KLEENE_JAVA=%JAVA_HOME%\bin\java.exe"
if exist "%KLEENE_JAVA%" goto run
if not defined JAVA_HOME where /q java.exe && goto run
echo kleene: no Java found; install Java 17 or newer, or set JAVA_HOME 1>&2
exit /b 2

:run
"%KLEENE_JAVA%" -XX:+UseSerialGC -XX:-UsePerfData -XX:MaxRAMPercentage=75 %KLEENE_JAVA_OPTS% -jar "%~dp0..\lib\kleene-cli.jar" %*
exit /b %ERRORLEVEL%

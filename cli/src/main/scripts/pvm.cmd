@echo off
rem Runs pvm from an unpacked archive.
setlocal
set "PVM_JAVA=java"
if defined JAVA_HOME set "PVM_JAVA=%JAVA_HOME%\bin\java"
"%PVM_JAVA%" -XX:+UseSerialGC -XX:-UsePerfData -XX:MaxRAMPercentage=75 -Xms16m %PVM_JAVA_OPTS% -jar "%~dp0..\lib\pvm.jar" %*
exit /b %ERRORLEVEL%

@echo off
rem Runs the batten command. JAVA_HOME chooses the Java, 17 or later, and JAVA_OPTS adds options for it, such as -Xmx8g.
setlocal
set "BATTEN_JAVA=java"
if defined JAVA_HOME set "BATTEN_JAVA=%JAVA_HOME%\bin\java"
"%BATTEN_JAVA%" -XX:-UsePerfData -XX:MaxRAMPercentage=75 %JAVA_OPTS% -jar "%~dp0..\lib\batten.jar" %*
exit /b %ERRORLEVEL%

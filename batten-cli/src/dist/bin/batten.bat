@echo off
rem Runs the batten command. JAVA_HOME chooses the Java, 17 or later, and JAVA_OPTS adds options for it, such as -Xmx8g.
setlocal
set "BATTEN_JAVA=java"
if defined JAVA_HOME set "BATTEN_JAVA=%JAVA_HOME%\bin\java"
rem This collector moves large arrays together, so that nearly all of the heap can hold data.
set "BATTEN_GC=-XX:+UseSerialGC -XX:NewRatio=15"
set JAVA_ 2>nul | findstr /r "Use.*GC" >nul && set "BATTEN_GC="
set JDK_JAVA_OPTIONS 2>nul | findstr /r "Use.*GC" >nul && set "BATTEN_GC="
set _JAVA_OPTIONS 2>nul | findstr /r "Use.*GC" >nul && set "BATTEN_GC="
"%BATTEN_JAVA%" %BATTEN_GC% -XX:-UsePerfData -XX:MaxRAMPercentage=75 %JAVA_OPTS% -jar "%~dp0..\lib\batten.jar" %*
exit /b %ERRORLEVEL%

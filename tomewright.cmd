@echo off
rem Runs Tomewright, from bin\ of an installation or from a checkout, which it builds if that has no jar yet.
setlocal

set "JAVA=java.exe"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
"%JAVA%" -version >nul 2>nul || goto no_java
"%JAVA%" -version 2>&1 | findstr /r /c:"version .1\." /c:"version .9[^0-9]" /c:"version .1[0-6][^0-9]" >nul && goto no_java

set "JAR=%~dp0..\tomewright.jar"
if not exist "%~dp0pom.xml" goto run
set "JAR=%~dp0target\tomewright.jar"
if exist "%JAR%" goto run
echo tomewright: building Tomewright itself, as it is new... 1>&2
call mvn -B -q -f "%~dp0pom.xml" "-Dmaven.test.skip=true" "-Dassembly.skipAssembly" package 1>&2 || goto no_build

:run
"%JAVA%" -XX:TieredStopAtLevel=1 -XX:+UseParallelGC -Xmn96m -XX:MaxTenuringThreshold=0 -XX:InitialSurvivorRatio=50 -XX:InitialRAMPercentage=6 -XX:MinHeapFreeRatio=60 -XX:-UsePerfData -Xss4m -Xlog:disable %TOMEWRIGHT_JAVA_OPTS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%

:no_java
echo tomewright: Java 17 or newer was not found. Install it, such as Temurin from https://adoptium.net, or set JAVA_HOME to it. 1>&2
exit /b 2

:no_build
echo tomewright: building Tomewright failed. It needs Maven and a JDK, version 17 or newer. 1>&2
exit /b 2

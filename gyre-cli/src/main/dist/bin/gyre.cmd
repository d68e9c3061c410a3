@echo off
rem Starts Gyre on Java 17 or newer. JAVA_HOME names the Java; GYRE_OPTS adds options such as -Xmx8g.
setlocal DisableDelayedExpansion

set "java=java.exe"
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java.exe"
if exist "%java%" goto run
if defined JAVA_HOME goto missing
where /q java.exe || goto missing

:run
for %%f in ("%~dp0..\lib\gyre-cli-*.jar") do set "jar=%%~ff"

rem Java refuses a second collector.
set "collector=-XX:+UseParallelGC"
set "chosen=%JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS% %JAVA_OPTS% %GYRE_OPTS%"
set chosen 2>nul | findstr /r /c:"+Use[A-Za-z0-9]*GC" >nul && set "collector="

rem Gyre writes UTF-8, so the console is set to it for the run.
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set "page=%%p"
chcp 65001 >nul <nul
"%java%" "@%~dp0..\lib\jvm.options" %collector% %JAVA_OPTS% %GYRE_OPTS% -cp "%jar%" dev.gyre.cli.Main %*
set "code=%errorlevel%"
if defined page chcp %page% >nul <nul
exit /b %code%

:missing
echo gyre: found no Java; install Java 17 or newer, or set JAVA_HOME 1>&2
exit /b 1

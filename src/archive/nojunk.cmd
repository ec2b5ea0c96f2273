@echo off
rem Runs nojunk. JAVA_HOME chooses the Java; NOJUNK_JAVA_OPTS adds flags for it, such as -Xmx8g.
setlocal DisableDelayedExpansion

set "NOJUNK_JAVA=java"
if defined JAVA_HOME set "NOJUNK_JAVA=%JAVA_HOME:"=%\bin\java.exe"

rem A missing or old Java would end with a status that reads as a verdict.
set "NOJUNK_JAVA_VERSION=0"
for /f tokens^=2^ delims^=.-+^" %%v in ('call "%NOJUNK_JAVA%" -fullversion 2^>^&1') do set "NOJUNK_JAVA_VERSION=%%v"
set /a "NOJUNK_JAVA_VERSION=NOJUNK_JAVA_VERSION" >nul 2>&1
if %NOJUNK_JAVA_VERSION% lss 17 goto noJava

"%NOJUNK_JAVA%" -XX:+IgnoreUnrecognizedVMOptions -Xlog:disable -XX:+DisplayVMOutputToStderr ^
  -XX:TieredStopAtLevel=1 -XX:-UsePerfData -Dfile.encoding=UTF-8 ^
  %NOJUNK_JAVA_OPTS% -jar "%~dp0..\nojunk.jar" %*
exit /b %ERRORLEVEL%

:noJava
echo nojunk: needs Java 17 or later; install a JDK or set JAVA_HOME 1>&2
exit /b 4

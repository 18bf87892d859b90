@echo off
rem Runs Quoin on the Java in JAVA_HOME, or else on the path. JAVA_OPTS go to the JVM.
setlocal DisableDelayedExpansion
for %%d in ("%~dp0..") do set "root=%%~fd"

set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
if defined JAVA_HOME if not exist "%java%.exe" goto nojava
if not defined JAVA_HOME (where /q java || goto nojava)

set "command=%~1"
if "%command%"=="-v" set "command=%~2"
if "%command%"=="--verbose" set "command=%~2"

set "classes=%root%\lib\*"
if "%command%"=="assemble" set "classes=%classes%;%root%\lib\resolver\*"

rem The JVM's own warnings would go to standard output, among the results.
set "tuning=-Xlog:disable -Xlog:all=warning:stderr"
rem From Java 24 on, it warns of Felix's use of Unsafe and of SQLite's native library.
set "tuning=%tuning% -Dsun.misc.unsafe.memory.access=allow --enable-native-access=ALL-UNNAMED"
rem A short run is over before the optimising compiler would pay for itself.
if not "%command%"=="serve" set "tuning=%tuning% -XX:TieredStopAtLevel=1"

"%java%" %tuning% %JAVA_OPTS% "-Dquoin.distribution=%root%\." -cp "%classes%" dev.quoin.cli.Main %*
exit /b %ERRORLEVEL%

:nojava
echo quoin: needs Java 17 or later; install it, or set JAVA_HOME 1>&2
exit /b 1

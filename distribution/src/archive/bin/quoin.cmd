@echo off
rem Runs Quoin on the Java in JAVA_HOME, or else on the path. JAVA_OPTS go to the JVM.
setlocal
set "QUOIN_JAVA=java"
if defined JAVA_HOME set "QUOIN_JAVA=%JAVA_HOME%\bin\java"
"%QUOIN_JAVA%" %JAVA_OPTS% "-Dquoin.distribution=%~dp0.." -cp "%~dp0..\lib\*;%~dp0..\lib\resolver\*" dev.quoin.cli.Main %*
exit /b %ERRORLEVEL%

@echo off
rem Runs the bank's command line. See: coin --help
setlocal
set "java=java"
if not defined JAVA_HOME goto check
set JAVA_HOME=%JAVA_HOME:"=%
set "java=%JAVA_HOME%\bin\java.exe"

:check
rem Java 17 is the first to know this option.
"%java%" --enable-native-access=ALL-UNNAMED --version >nul 2>nul
if not errorlevel 1 goto run
echo coin: this needs Java 17 or newer. Install it, or set JAVA_HOME. 1>&2
exit /b 1

:run
"%java%" "@%~dp0jvm.options" %JAVA_OPTS% -jar "%~dp0..\coin.jar" %*
exit /b %errorlevel%

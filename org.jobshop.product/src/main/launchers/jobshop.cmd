@echo off
rem Runs the jobshop command from any folder.
setlocal DisableDelayedExpansion

set "java=java.exe"
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java.exe"
if defined JAVA_HOME if not exist "%java%" goto lacksJava
if not defined JAVA_HOME for %%j in (java.exe) do if "%%~$PATH:j"=="" goto lacksJava

rem The user's own options could name another collector or heap.
set "heap=-XX:+UseSerialGC -Xms384m -Xmn128m"
for %%v in (JOBSHOP_JAVA_OPTIONS JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS) do if defined %%v set "heap="

rem The command writes UTF-8. Without nul, chcp would swallow the command's input.
set "page="
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set "page=%%p"
if defined page chcp 65001 <nul >nul

"%java%" "-Djobshop.home=%~dp0." "@%~dp0scripts\jvm.options" %heap% %JOBSHOP_JAVA_OPTIONS% -jar "%~dp0jobshop.jar" %*
set "status=%ERRORLEVEL%"

if defined page chcp %page% <nul >nul
exit /b %status%

:lacksJava
echo jobshop: Java 17 or later is needed, and "%java%" was not found. Install it, or set JAVA_HOME.>&2
exit /b 1

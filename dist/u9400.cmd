@echo off
rem Runs u9400 from its package on Windows.
setlocal

set "U9400_JAVA=java.exe"
if defined JAVA_HOME set "U9400_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%~dp0runtime\bin\java.exe" set "U9400_JAVA=%~dp0runtime\bin\java.exe"
if exist "%U9400_JAVA%" goto run
for %%J in (java.exe) do if not defined JAVA_HOME if not "%%~$PATH:J"=="" goto run
echo u9400: cannot find "%U9400_JAVA%"; install Java 17 or later 1>&2
exit /b 2

:run
"%U9400_JAVA%" "@%~dp0lib\java.options" "-Du9400.home=%~dp0." %U9400_JAVA_OPTIONS% -jar "%~dp0lib\u9400.jar" %*
exit /b %ERRORLEVEL%

@echo off
rem Runs Sketchbook's commands on the Java beside it. With no command, it opens the wall.
setlocal
rem Java loses the letters of its options that are outside the system's code page. A short path has none.
for %%i in ("%~dp0.") do set "TOP=%%~fsi"

set "COMMAND="
if "%~1"=="" set "COMMAND=run"
rem A double click starts here, where forks and exports do not belong.
if defined COMMAND if exist sketchbook.jar mkdir "%USERPROFILE%\Sketchbook" 2>nul
if defined COMMAND if exist sketchbook.jar cd /d "%USERPROFILE%\Sketchbook"

"%TOP%\runtime\bin\java" "@%TOP%\java.options" "-Dsketchbook.launcher=%TOP%\sketch" -jar "%TOP%\sketchbook.jar" %COMMAND% %*
exit /b %errorlevel%

@echo off
rem Runs Sketchbook's commands. It builds the library on first use and when that has changed.
setlocal
set "SKETCHBOOK=%~dp0."
set "OUT=%~dp0.launcher"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

call :fresh
if not errorlevel 1 goto run
if not exist "%OUT%" mkdir "%OUT%" || exit /b 1
echo Building Sketchbook. This happens once, and again when lib\ or a pom.xml changes. 1>&2

rem Many renders may start at once. The one that opens the lock builds, and the others wait for it.
rem Windows frees the lock when its process ends, however that ends.
set "BUILT="
for /l %%i in (1,1,1800) do if not defined BUILT (
  2>nul (call :build 9>"%OUT%\build.lock")
  if not defined BUILT powershell -NoProfile -Command "Start-Sleep 1"
)
if "%BUILT%"=="yes" goto run
if defined BUILT type "%OUT%\build.log" 1>&2
if not defined BUILT echo Error: cannot build, because "%OUT%\build.lock" stays locked. 1>&2
exit /b 1

:run
"%JAVA%" "@%SKETCHBOOK%\lib\java.options" "-Dsketchbook.home=%SKETCHBOOK%" -cp "%OUT%\build\jars\*" sketchbook.cli.Sketchbook %*
exit /b %errorlevel%

:fresh
if not exist "%OUT%\built" exit /b 1
powershell -NoProfile -Command "Set-Location -LiteralPath $env:SKETCHBOOK; $built = (Get-Item .launcher\built).LastWriteTime; exit @(@(Get-ChildItem lib\src\main -Recurse) + @(Get-Item lib\pom.xml, sketches\pom.xml, pom.xml) | Where-Object LastWriteTime -gt $built).Count"
exit /b %errorlevel%

:build
set "BUILT=yes"
call :fresh
if not errorlevel 1 exit /b
if exist "%OUT%\built" del "%OUT%\built"
if exist "%OUT%\build" rmdir /s /q "%OUT%\build"
set "CI="
call mvn -B -q -f "%SKETCHBOOK%\pom.xml" -pl lib,sketches -P launcher -Dmaven.test.skip package >"%OUT%\build.log" 2>&1
if errorlevel 1 (set "BUILT=no") else (type nul > "%OUT%\built")
exit /b

@echo off
rem Runs Sketchbook's commands. It builds the library on first use and when that has changed.
setlocal
set "SKETCHBOOK=%~dp0."
set "OUT=%~dp0.launcher"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

if not exist "%OUT%\built" goto build
powershell -NoProfile -Command "Set-Location -LiteralPath $env:SKETCHBOOK; $built = (Get-Item .launcher\built).LastWriteTime; exit @(@(Get-ChildItem lib\src\main -Recurse) + @(Get-Item lib\pom.xml, sketches\pom.xml, pom.xml) | Where-Object LastWriteTime -gt $built).Count"
if not errorlevel 1 goto run

:build
echo Building Sketchbook. This happens once, and again when lib\ or a pom.xml changes. 1>&2
if exist "%OUT%" rmdir /s /q "%OUT%"
set "CI="
call mvn -B -q -f "%SKETCHBOOK%\pom.xml" -pl lib,sketches -P launcher -Dmaven.test.skip package 1>&2
if errorlevel 1 exit /b 1
type nul > "%OUT%\built"

:run
"%JAVA%" "@%SKETCHBOOK%\lib\java.options" "-Dsketchbook.home=%SKETCHBOOK%" -cp "%OUT%\build\jars\*" sketchbook.cli.Sketchbook %*
exit /b %errorlevel%

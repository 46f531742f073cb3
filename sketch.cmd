@echo off
rem Runs Sketchbook's commands. Build.java builds the library on first use and when that has changed.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
rem Java loses the letters of its options that are outside the system's code page. A short path has none.
for %%i in ("%~dp0.") do set "TOP=%%~fsi"

rem Once Build is compiled, it tells quickly whether there is anything to do.
"%JAVA%" -cp "%TOP%\.launcher\build\lib\classes" sketchbook.launcher.Build "%TOP%" --check >nul 2>nul
if errorlevel 1 "%JAVA%" "%TOP%\lib\cli\src\main\java\sketchbook\launcher\Build.java" "%TOP%"
if errorlevel 9009 echo Error: there is no "%JAVA%". Install JDK 17 or newer, or correct JAVA_HOME. 1>&2
if errorlevel 1 exit /b 1

"%JAVA%" "@%TOP%\lib\java.options" "-XX:SharedArchiveFile=%TOP%\.launcher\build\classes.jsa" "-Dsketchbook.home=%TOP%" -cp "%TOP%\.launcher\build\jars\*" sketchbook.cli.Sketchbook %*
exit /b %errorlevel%

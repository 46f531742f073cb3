@echo off
rem Runs Sketchbook's commands. Build.java builds the library on first use and when that has changed.
setlocal
rem Java loses the letters of its options that are outside the system's code page. A short path has none.
for %%i in ("%~dp0.") do set "TOP=%%~fsi"

rem Maven has no JDK of its own here: it takes that of JAVA_HOME or the PATH.
set "JAVA="
if defined JAVA_HOME call :take "%JAVA_HOME%\bin"
if not defined JAVA for %%i in (javac.exe) do if not "%%~$PATH:i"=="" call :take "%%~dp$PATH:i."
if not defined JAVA call :take "%ProgramFiles%\Processing\app\resources\jdk\bin"
if not defined JAVA call :take "%LOCALAPPDATA%\Processing\app\resources\jdk\bin"
if not defined JAVA echo Error: Sketchbook needs JDK 17 or newer, and finds none. Install one with: winget install EclipseAdoptium.Temurin.17.JDK 1>&2
if not defined JAVA exit /b 1

rem Once Build is compiled, it tells quickly whether there is anything to do.
"%JAVA%" -cp "%TOP%\.launcher\build\lib\classes" sketchbook.launcher.Build "%TOP%" --check >nul 2>nul
if errorlevel 1 "%JAVA%" "%TOP%\lib\cli\src\main\java\sketchbook\launcher\Build.java" "%TOP%"
if errorlevel 1 exit /b 1

"%JAVA%" "@%TOP%\lib\java.options" "-XX:SharedArchiveFile=%TOP%\.launcher\build\classes.jsa" "-Dsketchbook.home=%TOP%" "-Dsketchbook.launcher=%TOP%\sketch" -cp "%TOP%\.launcher\build\jars\*" sketchbook.cli.Sketchbook %*
exit /b %errorlevel%

rem Takes the Java in a bin folder if it has a compiler, unless its release file says that it is too old.
:take
if not exist "%~1\javac.exe" exit /b
set "RELEASE=17"
if exist "%~1\..\release" for /f "usebackq tokens=1,2 delims==." %%a in ("%~1\..\release") do if "%%a"=="JAVA_VERSION" set RELEASE=%%b
set RELEASE=%RELEASE:"=%
if %RELEASE% geq 17 set "JAVA=%~1\java"
exit /b

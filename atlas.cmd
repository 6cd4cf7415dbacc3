@echo off
rem Runs Preset Atlas. In a checkout, src\launcher\build.cmd first brings the jar up to date.
rem JAVA_HOME chooses the Java, and JAVA_OPTS gives it options.
setlocal DisableDelayedExpansion
set "ATLAS_SELF=%~f0"
set "ATLAS_INSTALL=%~dp0"

rem Away from the checkout this file is a link; its target tells where the checkout is.
if exist "%ATLAS_INSTALL%pom.xml" goto java
if exist "%ATLAS_INSTALL%lib\preset-atlas.jar" goto java
if exist "%ATLAS_INSTALL%target\preset-atlas.jar" goto java
for /f "usebackq delims=" %%T in (`powershell -NoProfile -Command "[IO.Path]::Combine($env:ATLAS_INSTALL, @((Get-Item -LiteralPath $env:ATLAS_SELF).Target)[0])" ^<nul`) do set "ATLAS_INSTALL=%%~dpT"

:java
set "ATLAS_JAR=%ATLAS_INSTALL%target\preset-atlas.jar"
if exist "%ATLAS_INSTALL%lib\preset-atlas.jar" set "ATLAS_JAR=%ATLAS_INSTALL%lib\preset-atlas.jar"
set "ATLAS_JAVA=java"
if not defined JAVA_HOME goto path
set "ATLAS_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%ATLAS_JAVA%" goto check
>&2 echo atlas: JAVA_HOME has no bin\java.exe; point it at a JDK 17 or newer
exit /b 1

:path
where /q java && goto check
>&2 echo atlas: Java was not found; install a JDK 17 or newer, or set JAVA_HOME
exit /b 1

:check
rem The dot stands for the quotation mark before the number.
"%ATLAS_JAVA%" -version 2>&1 <nul | findstr /r /c:"version .1[7-9]" /c:"version .[2-9][0-9]" >nul && goto build
>&2 echo atlas: "%ATLAS_JAVA%" is not Java 17 or newer; install a newer JDK, or set JAVA_HOME
exit /b 1

:build
if not exist "%ATLAS_INSTALL%src\launcher\build.cmd" goto jar
rem CALL expands its line twice. With doubled signs the path is put in only the second time, and so stays as it is.
call "%%ATLAS_INSTALL%%src\launcher\build.cmd"
if errorlevel 1 exit /b 1

:jar
if exist "%ATLAS_JAR%" goto options
>&2 echo atlas: there is no lib\preset-atlas.jar; unpack the whole zip, and link to this launcher rather than copy it
exit /b 1

:options
rem Live sound needs pauses shorter than an audio buffer. Java does not start if it is given two collectors.
set "ATLAS_COLLECTOR=-XX:+UseParallelGC"
for %%C in ("" "open" "synth" "soak") do if "%~1"=="%%~C" set "ATLAS_COLLECTOR=-XX:+UseZGC"
call :user_gave "-XX:+Use[A-Za-z0-9]*GC"
if not errorlevel 1 set "ATLAS_COLLECTOR="

rem Only the commands that make sound get the vector module, of which Java warns.
set "ATLAS_MODULE=--add-modules=jdk.incubator.vector"
set "ATLAS_VECTOR="
for %%C in ("" "open" "synth" "render" "blend" "vary" "musicality" "match" "simulate" "sweep" "reports" "bench" "soak") do if "%~1"=="%%~C" set "ATLAS_VECTOR=%ATLAS_MODULE%"
set "ATLAS_COMMAND=%~1"
set "ATLAS_WORD="

:argument
rem An equals sign parts arguments as a space does. SHIFT leaves the whole line, which Java gets, as it was.
set "ATLAS_BEFORE=%ATLAS_WORD%"
rem Quotation marks may stand anywhere in an argument, so all of them go before it is compared.
set ATLAS_WORD=%1
if not defined ATLAS_WORD goto vector
set "ATLAS_WORD=%ATLAS_WORD:"=%"
if "%ATLAS_WORD%"=="--help" goto scalar
if "%ATLAS_WORD%"=="-h" goto scalar
if "%ATLAS_COMMAND% %ATLAS_WORD%"=="map --axes" set "ATLAS_VECTOR=%ATLAS_MODULE%"
if /i "%ATLAS_COMMAND% %ATLAS_BEFORE% %ATLAS_WORD%"=="map --by sound" set "ATLAS_VECTOR=%ATLAS_MODULE%"
if /i "%ATLAS_COMMAND% %ATLAS_BEFORE% %ATLAS_WORD%"=="map --layout axes" set "ATLAS_VECTOR=%ATLAS_MODULE%"
shift /1
goto argument

:vector
if not defined ATLAS_VECTOR goto run
call :user_gave "-Datlas.vector=false"
if errorlevel 1 goto run

:scalar
set "ATLAS_VECTOR="

:run
rem Java would write some of its own warnings to standard output, among the results.
set "ATLAS_WARNINGS=-XX:+DisplayVMOutputToStderr -Xlog:all=off:stdout -Xlog:all=warning:stderr"
"%ATLAS_JAVA%" %ATLAS_COLLECTOR% %ATLAS_WARNINGS% %ATLAS_VECTOR% %JAVA_OPTS% -jar "%ATLAS_JAR%" %*
exit /b %ERRORLEVEL%

:user_gave
rem Succeeds if a variable that gives Java options matches the pattern.
(set JAVA_OPTS & set JAVA_TOOL_OPTIONS & set JDK_JAVA_OPTIONS & set _JAVA_OPTIONS) 2>nul | findstr /r /c:"%~1" >nul
exit /b %ERRORLEVEL%

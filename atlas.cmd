@echo off
rem Runs Preset Atlas. In a checkout it first builds the jar if that is missing or older than the sources.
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
set "ATLAS_UNFINISHED=%ATLAS_INSTALL%target\launcher.stamp.new"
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
if not exist "%ATLAS_JAR%" goto build
if not exist "%ATLAS_INSTALL%pom.xml" goto run
if exist "%ATLAS_UNFINISHED%" goto build
powershell -NoProfile -Command "Set-Location -LiteralPath $env:ATLAS_INSTALL; $built = (Get-Item -LiteralPath $env:ATLAS_JAR).LastWriteTimeUtc; $all = @(Get-Item pom.xml) + @(Get-ChildItem -Recurse src\main, datasets); if ($all.Where({ $_.LastWriteTimeUtc -gt $built }).Count) { exit 1 }" <nul
if not errorlevel 1 goto run

:build
where /q mvn && goto maven
>&2 echo atlas: the jar must be built, but Maven was not found; install Maven 3.8 or newer
exit /b 1

:maven
>&2 echo atlas: building; the first time this fetches libraries and takes a few minutes
pushd "%ATLAS_INSTALL%"
if not exist target mkdir target
type nul >"%ATLAS_UNFINISHED%"
call mvn --batch-mode --quiet -Dmaven.test.skip=true -Djar.only package <nul 1>&2
set "ATLAS_STATUS=%ERRORLEVEL%"
popd
if "%ATLAS_STATUS%"=="0" goto built
>&2 echo atlas: the build failed; Maven's messages are above
exit /b 1

:built
del "%ATLAS_UNFINISHED%"

:run
rem Live sound needs pauses shorter than an audio buffer. Java does not start if it is given two collectors.
set "ATLAS_COLLECTOR=-XX:+UseParallelGC"
for %%C in ("" "open" "synth" "soak") do if "%~1"=="%%~C" set "ATLAS_COLLECTOR=-XX:+UseZGC"
set JAVA_ 2>nul | findstr /r /c:"-XX:+Use[A-Za-z0-9]*GC" >nul && set "ATLAS_COLLECTOR="
"%ATLAS_JAVA%" -Datlas.vector=true %ATLAS_COLLECTOR% %JAVA_OPTS% -jar "%ATLAS_JAR%" %*
exit /b %ERRORLEVEL%

@echo off
rem Builds a checkout's jar if it is missing or older than the sources. atlas.cmd calls this; the zip has no need of it.
setlocal DisableDelayedExpansion
for %%D in ("%~dp0..\..") do set "ATLAS_CHECKOUT=%%~fD"
set "ATLAS_JAR=%ATLAS_CHECKOUT%\target\preset-atlas.jar"
set "ATLAS_UNFINISHED=%ATLAS_CHECKOUT%\target\launcher.stamp.new"

if not exist "%ATLAS_JAR%" goto build
rem A build that was interrupted may have left half a jar.
if exist "%ATLAS_UNFINISHED%" goto build
powershell -NoProfile -Command "Set-Location -LiteralPath $env:ATLAS_CHECKOUT; $built = (Get-Item -LiteralPath $env:ATLAS_JAR).LastWriteTimeUtc; $all = @(Get-Item pom.xml) + @(Get-ChildItem -Recurse src\main, datasets); if ($all.Where({ $_.LastWriteTimeUtc -gt $built }).Count) { exit 1 }" <nul
if not errorlevel 1 exit /b 0

:build
where /q mvn && goto maven
>&2 echo atlas: the jar must be built, but Maven was not found; install Maven 3.8 or newer
exit /b 1

:maven
>&2 echo atlas: building; the first time this fetches libraries and takes a few minutes
pushd "%ATLAS_CHECKOUT%"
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
exit /b 0

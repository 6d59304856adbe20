@echo off
rem Builds Versor if its sources are newer than the build, then runs it. Works from any folder.
setlocal
set "VERSOR_ROOT=%~dp0"
set "MODULE=app"
set "MAIN=versor.cli.Main"
if "%~1"=="bench" set "MODULE=benchmarks"
if "%~1"=="bench" set "MAIN=versor.benchmarks.internal.Bench"
set "VERSOR_STAMP=%VERSOR_ROOT%%MODULE%\target\built"

if not exist "%VERSOR_STAMP%" goto build
powershell -NoProfile -Command "Set-Location -LiteralPath $env:VERSOR_ROOT; $built = (Get-Item -LiteralPath $env:VERSOR_STAMP).LastWriteTime; $sources = @(Get-Item pom.xml, */pom.xml, adapters/*/pom.xml) + @(Get-ChildItem -Recurse (Resolve-Path */src/main, adapters/*/src/main, shaders, models).Path); if ($sources | Where-Object { $_.LastWriteTime -gt $built }) { exit 1 }"
if not errorlevel 1 goto run

:build
pushd "%VERSOR_ROOT%"
call mvn -B -q -Dquick -Dmaven.test.skip -pl %MODULE% -am package 1>&2
if errorlevel 1 (
  popd
  echo versor: the build failed 1>&2
  exit /b 1
)
popd
echo built> "%VERSOR_STAMP%"

:run
set "VERSOR_CLASS_PATH=%VERSOR_ROOT%%MODULE%\target\versor-%MODULE%.jar;%VERSOR_ROOT%%MODULE%\target\lib\*"
"%VERSOR_ROOT%scripts\launch.cmd" %*

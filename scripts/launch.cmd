@echo off
rem Starts MAIN from VERSOR_CLASS_PATH with the options that each command needs. The checkout and the archive both use it.
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set "KERNEL=%VERSOR_KERNEL%"
if not defined KERNEL for %%c in ("" "view" "sample" "bench") do if "%~1"==%%c set "KERNEL=vector"
set "OPTIONS=--enable-native-access=ALL-UNNAMED -XX:MaxRAMPercentage=60 -Dsun.misc.unsafe.memory.access=allow"
rem The JVM refuses to start with two collectors, so one that the environment names wins.
set | findstr /r /i /c:"^[A-Z_]*JAVA[A-Z_]*OPTIONS=.*Use.*GC" >nul || set "OPTIONS=%OPTIONS% -XX:+UseSerialGC"
if "%KERNEL%"=="vector" set "OPTIONS=%OPTIONS% --add-modules jdk.incubator.vector"
"%JAVA%" %OPTIONS% "-Dversor.root=%~dp0.." -cp "%VERSOR_CLASS_PATH%" %MAIN% %*
exit /b %errorlevel%

@echo off
rem Starts Hogsag's command line or, with "workbench [FILE]", the desktop application.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
rem A Java that cannot start exits with 1, which would read as "a criterion is not met".
"%JAVA%" --dry-run -XX:+UseSerialGC %HOGSAG_JAVA_OPTIONS% -jar "%~dp0lib\hogsag.jar" >nul 2>&1 || (
  echo hogsag: Java did not start. Install Java 17 or later, set JAVA_HOME, or mend HOGSAG_JAVA_OPTIONS. 1>&2
  exit /b 3
)
set "SOLVING=--add-modules=jdk.incubator.vector -XX:LoopUnrollLimit=200 -XX:MaxRAMPercentage=60"
if "%~1"=="workbench" if not "%~2"=="--help" goto workbench
if "%~1"=="assess" set "SOLVING=%SOLVING% -Xmn256m -XX:MinHeapFreeRatio=15"
if not "%~1"=="assess" set "SOLVING="
"%JAVA%" %SOLVING% -XX:+UseSerialGC %HOGSAG_JAVA_OPTIONS% -jar "%~dp0lib\hogsag.jar" %*
exit /b %ERRORLEVEL%

:workbench
if not defined HOGSAG_WORKSPACE set "HOGSAG_WORKSPACE=%USERPROFILE%\hogsag-workspace"
for %%J in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "LAUNCHER=%%~J"
"%JAVA%" %SOLVING% %HOGSAG_JAVA_OPTIONS% -Djava.awt.headless=true "-Dhogsag.examples=%~dp0examples" "-Dhogsag.open=%~f2" -jar "%LAUNCHER%" -data "%HOGSAG_WORKSPACE%"
exit /b %ERRORLEVEL%

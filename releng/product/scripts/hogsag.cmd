@echo off
rem Starts Hogsag's command line or, with "workbench [FILE]", the desktop application.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -version >nul 2>&1 || (
  echo hogsag: needs Java 17 or later. Install it, or set JAVA_HOME. 1>&2
  exit /b 3
)
if "%~1"=="workbench" if not "%~2"=="--help" goto workbench
"%JAVA%" -XX:+UseSerialGC %HOGSAG_JAVA_OPTIONS% -jar "%~dp0lib\hogsag.jar" %*
exit /b %ERRORLEVEL%

:workbench
if not defined HOGSAG_WORKSPACE set "HOGSAG_WORKSPACE=%USERPROFILE%\hogsag-workspace"
for %%J in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "LAUNCHER=%%~J"
"%JAVA%" %HOGSAG_JAVA_OPTIONS% -Djava.awt.headless=true "-Dhogsag.examples=%~dp0examples" "-Dhogsag.open=%~f2" -jar "%LAUNCHER%" -data "%HOGSAG_WORKSPACE%"
exit /b %ERRORLEVEL%

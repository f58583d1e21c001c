@echo off
rem Runs the lexicat command of a distribution on Windows.
rem JAVA_HOME chooses the Java, JAVA_OPTS passes it options, and LEXICAT_CLASSPATH adds jars.
setlocal
set "LIB=%~dp0..\lib"
if not exist "%LIB%" (
  echo lexicat: this is no distribution; run "mvn package -DskipTests", and unpack the zip in target 1>&2
  exit /b 1
)
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
set "CLASSES=%LIB%\*"
if defined LEXICAT_CLASSPATH set "CLASSES=%CLASSES%;%LEXICAT_CLASSPATH%"
"%JAVA%" --enable-native-access=ALL-UNNAMED --add-opens=jdk.httpserver/sun.net.httpserver=ALL-UNNAMED ^
  -XX:InlineSmallCode=500 -XX:FreqInlineSize=50 -XX:MaxInlineLevel=5 ^
  -XX:Tier3DelayOn=0 -XX:Tier3DelayOff=0 -XX:Tier2InvokeNotifyFreqLog=22 -XX:Tier2BackedgeNotifyFreqLog=23 ^
  %JAVA_OPTS% -cp "%CLASSES%" io.lexicat.cli.Main %*
if %ERRORLEVEL% equ 9009 echo lexicat: cannot find Java; install Java 17 or later, or set JAVA_HOME to it 1>&2
exit /b %ERRORLEVEL%

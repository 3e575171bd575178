title: Gradle
docs: https://manpages.debian.org/bookworm/gradle/gradle.1.en.html
other_programs: [gradlew]
version: {also: [-version]}

commands:
  uses_real_home: ["gradle[w]"]
family: java

errors:
  - name: Java is too new for Gradle
    sign: [Could not determine java version from, Could not initialize class org\.codehaus\.groovy\.(?:vmplugin|runtime|reflection)]
    example: Could not determine java version from '12.0.1'.
    cause: Your Java is newer than this project's Gradle knows.
    fix: Use the JDK that the guide names, and set `JAVA_HOME` to its folder.
    run: java -version
  - name: no Android SDK
    sign: SDK location not found
    example: SDK location not found. Define a valid SDK location with an ANDROID_HOME environment variable
    cause: Gradle does not know where the Android SDK is.
    fix: Set `ANDROID_HOME` to the folder that Android Studio shows in its SDK Manager, and open a new terminal.

success:
  - runs: gradle[w][.bat]
    worked: ^BUILD SUCCESSFUL
    examples:
      - {typed: gradle build, prints: BUILD SUCCESSFUL in 2s, is: worked}

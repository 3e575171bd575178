title: Java
docs: https://manpages.debian.org/bookworm/openjdk-17-jre-headless/java.1.en.html
devcontainer: ghcr.io/devcontainers/features/java:1
other_programs: [javac]
names: ["[the ][open]jdk", java (jdk|development kit)]
packages:
  - (default-jdk|default-jre|openjdk|temurin|zulu|java-<digit><version>-openjdk|jdk<version>-openjdk|(microsoft.openjdk|eclipseadoptium.temurin))*
installers: [adoptium.net, oracle.com/*java*/downloads]
roles: [language]
version: {ask: -version, called: [java, openjdk], old_prefix: "1."}
mac_stand_ins: {programs: [java*], real_if: /usr/libexec/java_home}

questions:
  - {runs: (javac|scala) -version, asks: version}

commands:
  prints_nothing:
    - {pattern: 'javac [^-]\S*', example: javac Hello.java}
  opens_console: ["jshell[ -q]<end>"]

speaks: {pattern: (?i)java, example: java.lang.UnsupportedClassVersionError}

errors:
  - name: no Java
    sign:
      - Unable to locate a Java Runtime(?! that supports apt)
      - JAVA_HOME (?:environment variable )?is not (?:set|defined correctly)
      - JAVA_HOME is set to an invalid
    example:
      output: The operation couldn’t be completed. Unable to locate a Java Runtime.
      on: mac
    cause: No JDK is installed, or `JAVA_HOME` does not lead to it.
    fix: Install the JDK that the guide names, set `JAVA_HOME` to its folder, and open a new terminal.
  - name: Java is too old
    sign:
      - UnsupportedClassVersionError
      - 'release version \d+ not supported'
      - "invalid (?:source|target) release: "
    example:
      output: |-
        Error: LinkageError occurred while loading main class A
          java.lang.UnsupportedClassVersionError: A has been compiled by a more recent version
      on: linux
    cause: This needs a newer Java than the one that this terminal finds.
    fix: Install the JDK that the guide names, set `JAVA_HOME` to its folder, and open a new terminal.
    run: java -version
  - name: Java is too new
    sign: Unsupported class file major version
    example:
      output: BUG! exception in phase 'semantic analysis' Unsupported class file major version 67
      on: mac
    cause: Your Java is newer than this project's build tool knows.
    fix: Use the JDK that the guide names, and set `JAVA_HOME` to its folder.
    run: java -version
  - name: no main class
    sign: Could not find or load main class
    example:
      output: "Error: Could not find or load main class Hello.class"
      on: mac
    cause: Java found no compiled class of that name here.
    fix: Compile it with `javac` first. Then, in that folder, give `java` the class's name with its capitals and without `.class`.
  - name: class and file differ
    sign: is public, should be declared in a file named
    example:
      output: "A.java:1: error: class B is public, should be declared in a file named B.java"
      on: mac
    cause: A public class must have the same name as its file.
    fix: Rename the file as the message says, with the same capitals.
  - name: no javac
    missing: javac
    example: {output: "bash: javac: command not found", on: linux}
    cause: "`javac` comes with a JDK. This terminal finds none, or only a runtime."
    fix: Install the JDK that the guide names, see that its `bin` folder is on the PATH, and open a new terminal.

error_lines:
  - pattern: ["^Exception in thread ", '^(?:\[\w+\] )?BUILD FAIL']
    example: [Exception in thread "main" java.lang.Error, "[INFO] BUILD FAILURE"]

noise:
  - pattern: '^Picked up \w+_OPTIONS'
    example: "Picked up JAVA_TOOL_OPTIONS: -Xmx1g"

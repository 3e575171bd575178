title: Gradle
other_programs: [gradlew]
version: {also: [-version]}

commands:
  uses_real_home: ["gradle[w]"]
family: java

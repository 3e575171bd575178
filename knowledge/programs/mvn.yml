title: Maven
other_programs: [mvnw]
names: [maven]
packages: [maven]
version: {also: [-version]}

commands:
  uses_real_home: ["mvn[w]"]
family: java

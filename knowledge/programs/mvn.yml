title: Maven
docs: https://manpages.debian.org/bookworm/maven/mvn.1.en.html
other_programs: [mvnw]
names: [maven]
packages: [maven]
version: {also: [-version]}

commands:
  uses_real_home: ["mvn[w]"]
family: java

errors:
  - name: no Maven project
    sign: there is no POM in this directory
    example: "[ERROR] The goal you specified requires a project to execute but there is no POM in this directory (/home/al)."
    cause: This folder has no `pom.xml`, so it is not your project's folder.
    fix: See which folder you are in, `cd` into the project, and try again.
    run: pwd

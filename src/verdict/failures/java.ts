import { spokenBy } from "./failure.js";

export const JAVA = spokenBy("java", {
  "no Java": {
    sign: /Unable to locate a Java Runtime(?! that supports apt)|JAVA_HOME (?:environment variable )?is not (?:set|defined correctly)|JAVA_HOME is set to an invalid/,
    cause: "No JDK is installed, or `JAVA_HOME` does not lead to it.",
    fix: "Install the JDK that the guide names, set `JAVA_HOME` to its folder, and open a new terminal.",
  },
  "Java is too old": {
    sign: /UnsupportedClassVersionError|release version \d+ not supported|invalid (?:source|target) release: /,
    cause: "This needs a newer Java than the one that this terminal finds.",
    fix: "Install the JDK that the guide names, set `JAVA_HOME` to its folder, and open a new terminal.",
    run: "java -version",
  },
  "Java is too new": {
    sign: /Unsupported class file major version/,
    cause: "Your Java is newer than this project's build tool knows.",
    fix: "Use the JDK that the guide names, and set `JAVA_HOME` to its folder.",
    run: "java -version",
  },
  "no main class": {
    sign: /Could not find or load main class/,
    cause: "Java found no compiled class of that name here.",
    fix: "Compile it with `javac` first. Then, in that folder, give `java` the class's name with its capitals and without `.class`.",
  },
  "class and file differ": {
    sign: /is public, should be declared in a file named/,
    cause: "A public class must have the same name as its file.",
    fix: "Rename the file as the message says, with the same capitals.",
  },
  "no javac": {
    missing: /^javac$/,
    cause: "`javac` comes with a JDK. This terminal finds none, or only a runtime.",
    fix: "Install the JDK that the guide names, see that its `bin` folder is on the PATH, and open a new terminal.",
  },
});

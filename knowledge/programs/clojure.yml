title: Clojure
other_programs: [clj]
roles: [language]
version: {ask: false}
family: java

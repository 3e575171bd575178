title: Clojure
docs: https://manpages.debian.org/bookworm/clojure/clojure1.11.1.en.html
other_programs: [clj]
roles: [language]
version: {ask: false}
family: java

# What is missing when something has to be compiled.

rank: cause

errors:
  - name: no headers of libyaml
    sign: ['^psych:\nCould not be', "yaml\\.h(?:\\.\\.\\. no|'? (?:file )?not found|: No such)"]
    not_on: windows
    example:
      output: |-
        checking for yaml.h... no
        yaml.h not found
      on: mac
    cause: This has to be compiled, and the header files of libyaml are missing.
    fix: "Install them, and try again: `sudo apt install libyaml-dev` on Ubuntu and Debian, `sudo dnf install libyaml-devel` on Fedora, or `brew install libyaml` on a Mac."
  - name: no headers of OpenSSL
    sign:
      - '^openssl:\n(?:Could not be|OpenSSL library)'
      - (?:openssl|ssl) extension was not compiled
      - "openssl/\\w+\\.h(?:' file not found|: No such)"
    not_on: windows
    example:
      output: "ERROR: The Python ssl extension was not compiled. Missing the OpenSSL lib?"
      on: linux
    cause: This has to be compiled, and the header files of OpenSSL are missing.
    fix: "Install them, and try again: `sudo apt install libssl-dev` on Ubuntu and Debian, `sudo dnf install openssl-devel` on Fedora, or `brew install openssl@3` on a Mac."
  - name: no headers of zlib
    sign:
      - '^zlib:\nCould not be'
      - zlib extension was not compiled
      - zlib not available
      - 'zlib\.h: No such'
    not_on: windows
    example:
      output: "zipimport.ZipImportError: can't decompress data; zlib not available"
      on: linux
    cause: This has to be compiled, and the header files of zlib are missing.
    fix: "Install them, and try again: `sudo apt install zlib1g-dev` on Ubuntu and Debian, `sudo dnf install zlib-devel` on Fedora, or `brew install zlib` on a Mac."
  - name: no headers of libffi
    sign: ['^fiddle:\n(?:Could not be|missing libffi)', "ffi\\.h(?:' file not found|: No such)"]
    not_on: windows
    example:
      output: |-
        *** Following extensions are not compiled:
        fiddle:
          Could not be configured. It will not be installed.
      on: linux
    cause: This has to be compiled, and the header files of libffi are missing.
    fix: "Install them, and try again: `sudo apt install libffi-dev` on Ubuntu and Debian, `sudo dnf install libffi-devel` on Fedora, or `brew install libffi` on a Mac."
  - name: no headers of PostgreSQL
    sign:
      - Can't find the 'libpq-fe\.h
      - "libpq-fe\\.h(?:' file not found|: No such)"
      - pg_config executable not found
      - Unable to find PostgreSQL client library
    not_on: windows
    example:
      output: |-
        ERROR: Failed to build gem native extension.
        Can't find the 'libpq-fe.h header
      on: wsl
    cause: This has to be compiled, and the header files of PostgreSQL are missing.
    fix: "Install them, and try again: `sudo apt install libpq-dev` on Ubuntu and Debian, `sudo dnf install libpq-devel` on Fedora, or `brew install libpq` on a Mac."
  - name: no headers of MySQL
    sign: [mysql client is missing, 'mysql\.h is missing', mysql_config:? not found]
    not_on: windows
    example:
      output: mysql client is missing. You may need to 'sudo apt-get install libmariadb-dev'
      on: linux
    cause: This has to be compiled, and the header files of MySQL are missing.
    fix: "Install them, and try again: `sudo apt install default-libmysqlclient-dev` on Ubuntu and Debian, `sudo dnf install mariadb-connector-c-devel` on Fedora, or `brew install mysql-client` on a Mac."
  - name: no headers of SQLite
    sign: ['sqlite3\.h(?: is missing|: No such)', 'Could not find sqlite3\.h']
    not_on: windows
    example:
      output: sqlite3.h is missing. Try 'brew install sqlite3'
      on: linux
    cause: This has to be compiled, and the header files of SQLite are missing.
    fix: "Install them, and try again: `sudo apt install libsqlite3-dev` on Ubuntu and Debian, `sudo dnf install sqlite-devel` on Fedora, or `brew install sqlite` on a Mac."
  - name: no headers of libcurl
    sign: [libcurl was not found, 'curl/curl\.h: No such']
    not_on: windows
    example:
      output: |-
        Configuration failed because libcurl was not found.
        installation of package ‘curl’ had non-zero exit status
      on: linux
    cause: This has to be compiled, and the header files of libcurl are missing.
    fix: "Install them, and try again: `sudo apt install libcurl4-openssl-dev` on Ubuntu and Debian, `sudo dnf install libcurl-devel` on Fedora, or `brew install curl` on a Mac."
  - name: no headers of libxml2
    sign: ['libxml-2\.0 was not found', 'libxml/\w+\.h: No such']
    not_on: windows
    example:
      output: Configuration failed because libxml-2.0 was not found.
      on: linux
    cause: This has to be compiled, and the header files of libxml2 are missing.
    fix: "Install them, and try again: `sudo apt install libxml2-dev` on Ubuntu and Debian, `sudo dnf install libxml2-devel` on Fedora, or `brew install libxml2` on a Mac."
  - name: no headers of Ruby
    sign: can't find header files for ruby
    not_on: windows
    example:
      output: |-
        ERROR: Failed to build gem native extension.
        mkmf.rb can't find header files for ruby at /usr/lib/ruby/include/ruby.h
      on: linux
    cause: This has to be compiled, and the header files of Ruby are missing.
    fix: "Install them, and try again: `sudo apt install ruby-dev` on Ubuntu and Debian, `sudo dnf install ruby-devel` on Fedora, or `brew install ruby` on a Mac."
  - name: no headers of Python
    sign: 'Python\.h: No such file'
    not_on: windows
    example:
      output: "a.c:2:10: fatal error: Python.h: No such file or directory"
      on: linux
    cause: This has to be compiled, and the header files of Python are missing.
    fix: "Install them, and try again: `sudo apt install python3-dev` on Ubuntu and Debian, `sudo dnf install python3-devel` on Fedora, or `brew install python` on a Mac."
  - name: no compiler
    sign:
      - no acceptable C compiler found
      - linker .cc. not found
      - "command '\\S*gcc' failed: No such file"
      - You have to install development tools first
      - "not found: make"
    systems: [linux]
    example:
      output: "configure: error: no acceptable C compiler found in $PATH"
      on: wsl
    cause: This has to be compiled, and the tools for that are missing.
    fix: Install them, and try again. This is the command for Ubuntu and Debian.
    run: sudo apt install build-essential
  - name: no C++ tools
    sign:
      - 'Microsoft Visual C\+\+ [\d.]+ (?:or greater )?is required'
      - Could not find any Visual Studio installation
      - 'linker .link\.exe. not found'
    example:
      output: "error: Microsoft Visual C++ 14.0 or greater is required."
      on: windows
    cause: This has to be compiled, and Microsoft's C++ tools are missing.
    fix: First check that you have the version of the language that the guide names, as that often needs no compiling. Otherwise install Visual Studio's Build Tools, with “Desktop development with C++”.

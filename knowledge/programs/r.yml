title: R
docs: https://manpages.debian.org/bookworm/r-base-core/R.1.en.html
devcontainer: ghcr.io/rocker-org/devcontainer-features/r-rig:1
name: R
windows_programs: [R.exe]
other_programs: [Rscript]
packages: [r, "r-base[-core]", r.project, rproject.r]
installers: [r-project.org/bin]
roles: [language, everyday_word]
app: {mac: R, windows: R}

installs:
  - runs: {pattern: 'install\.packages', example: install.packages}
    takes: libraries
    check:
      - command: Rscript -e "packageVersion('{name}')"
        may_be_absent: Rscript

commands:
  opens_console: ["R[ -q| --quiet]<end>"]

success:
  - runs: 'R[script] *install.packages\(*'
    worked: ^The downloaded (?:binary|source) packages are in
    examples:
      - typed: Rscript -e 'install.packages("here")'
        prints: |-
          * DONE (here)

          The downloaded source packages are in
        is: worked

speaks:
  pattern: '^Error in |install\.packages|Execution halted|Rtools|\bCRAN\b'
  example: Execution halted

errors:
  - name: R package does not compile
    sign: installation of package .{1,60} had non-zero exit status
    example:
      output: installation of package ‘xml2’ had non-zero exit status
      on: linux
    cause: R had to compile that package, and a compiler or a system library is missing.
    fix: 'On Linux, install what its first error names: often `libcurl4-openssl-dev`, `libssl-dev` or `libxml2-dev`. On Windows or a Mac, install it again with `type = "binary"`.'
  - name: no R package
    sign: 'there is no package called .(?<package>[A-Za-z][\w.]*)'
    example:
      output: "Error in library(dplyr) : there is no package called ‘dplyr’"
      on: mac
    cause: The package `{package}` is not installed for this R.
    fix: Run this in R's console, then try again.
    run: install.packages("{package}")
  - name: no such R package
    sign: 'package .{1,60} is not available (?:for this version of R|\(for R version)'
    example:
      output: |-
        Warning message:
        package ‘ggplot’ is not available for this version of R
      on: mac
    cause: CRAN has no package of that name for your version of R.
    fix: Check its spelling and its capitals, and update R if it is old. Bioconductor's packages are installed with `BiocManager::install()`.
  - name: R cannot write
    sign: "'lib = .{1,200} is not writable"
    example:
      output: |-
        Warning in install.packages("a") :
          'lib = "/usr/local/lib/R/site-library"' is not writable
      on: linux
    cause: R may not add packages to the system's library.
    fix: Run the command in R's own console or in RStudio, and answer yes when it offers a personal library.
  - name: no CRAN mirror
    sign: trying to use CRAN without setting a mirror
    example:
      output: "Error in contrib.url(repos, type) : trying to use CRAN without setting a mirror"
      on: linux
    cause: R does not know where to download packages from.
    fix: Add `repos = "https://cloud.r-project.org"` inside the brackets of `install.packages`.
  - name: no Rtools
    sign: Rtools is required to build R packages
    kind: notice
    example:
      output: "WARNING: Rtools is required to build R packages but is not currently installed."
      on: windows
    cause: "This is only a warning: Rtools is needed just for packages that must be compiled."
    fix: If the package was unpacked successfully, go on. Otherwise install the Rtools for your version of R.
  - name: no such R function
    sign: could not find function "
    example:
      output: 'Error in ggplot() : could not find function "ggplot"'
      on: mac
    cause: R does not know that function.
    fix: Check its spelling, and load its package with `library()` first. Each new session needs that.
  - name: no such R object
    sign: ^Error.{0,200}object '[\w.]+' not found
    example: {output: "Error: object 'tidyverse' not found", on: mac}
    cause: R has nothing of that name.
    fix: Check its spelling, and run the line that makes it. A package's name needs quotes in `install.packages`.

error_lines:
  - pattern: ["^Error in .* :", ^Execution halted]
    example: ['Error in f() : could not find function "f"', Execution halted]

import { spokenBy } from "./failure.js";

export const R = spokenBy("r", {
  "R package does not compile": {
    sign: /installation of package .{1,60} had non-zero exit status/,
    cause: "R had to compile that package, and a compiler or a system library is missing.",
    fix: 'On Linux, install what its first error names: often `libcurl4-openssl-dev`, `libssl-dev` or `libxml2-dev`. On Windows or a Mac, install it again with `type = "binary"`.',
  },
  "no R package": {
    sign: /there is no package called .(?<package>[A-Za-z][\w.]*)/,
    cause: "The package `{package}` is not installed for this R.",
    fix: "Run this in R's console, then try again.",
    run: 'install.packages("{package}")',
  },
  "no such R package": {
    sign: /package .{1,60} is not available (?:for this version of R|\(for R version)/,
    cause: "CRAN has no package of that name for your version of R.",
    fix: "Check its spelling and its capitals, and update R if it is old. Bioconductor's packages are installed with `BiocManager::install()`.",
  },
  "R cannot write": {
    sign: /'lib = .{1,200} is not writable/,
    cause: "R may not add packages to the system's library.",
    fix: "Run the command in R's own console or in RStudio, and answer yes when it offers a personal library.",
  },
  "no CRAN mirror": {
    sign: /trying to use CRAN without setting a mirror/,
    cause: "R does not know where to download packages from.",
    fix: 'Add `repos = "https://cloud.r-project.org"` inside the brackets of `install.packages`.',
  },
  "no Rtools": {
    sign: /Rtools is required to build R packages/,
    isNotice: true,
    cause: "This is only a warning: Rtools is needed just for packages that must be compiled.",
    fix: "If the package was unpacked successfully, go on. Otherwise install the Rtools for your version of R.",
  },
  "no such R function": {
    sign: /could not find function "/,
    cause: "R does not know that function.",
    fix: "Check its spelling, and load its package with `library()` first. Each new session needs that.",
  },
  "no such R object": {
    sign: /^Error.{0,200}object '[\w.]+' not found/m,
    cause: "R has nothing of that name.",
    fix: "Check its spelling, and run the line that makes it. A package's name needs quotes in `install.packages`.",
  },
});

title: LaTeX
docs: https://manpages.debian.org/bookworm/texlive-latex-base/latex.1.en.html
names: [tinytex, tex live, miktex, mactex]
packages: ["texlive[-full|-latex-*]", mactex, basictex, miktex]

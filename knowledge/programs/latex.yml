title: LaTeX
names: [tinytex, tex live, miktex, mactex]
packages: ["texlive[-full|-latex-*]", mactex, basictex, miktex]

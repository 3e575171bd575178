title: RStudio
docs: https://github.com/Homebrew/homebrew-cask/blob/HEAD/Casks/r/rstudio.rb
name: RStudio
programs: []
names: [rstudio (desktop|ide)]
packages: [r.studio, posit.rstudio]
installers: [(posit.co|rstudio.(com|org))/*download, download1.rstudio]
job: editor
app: {mac: RStudio, windows: RStudio, linux: rstudio}

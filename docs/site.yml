title: Steplist manual
description: Write, follow and test step-by-step installation guides
tools: [node, steplist]
contents:
  - Start: [{ Install Steplist: index }, first-guide, bring-your-guide, glossary]
  - Bring a guide: [review, marks, outline, way, { Other generators: generators }, { Other formats: formats }]
  - Write one: [recipes, look, sites, markdown, stepfile, wikitext, mwparse, languages]
  - What readers get: [reading, results, checkup]
  - Test it: [check, verify, commands]
  - Get it to a room: [roster, class, report, downloads, deploying, security]
  - Work on Steplist: [library, stored-data, architecture, knowledge, accuracy, speed]
outline:
  # The review needs a person, and left running it would hold the port that the class takes.
  bring-your-guide:
    steplist dev .: { manual: true }
  # These pages are for looking things up, so they have no steps.
  glossary: text
  review: text
  marks: text
  outline: text
  way: text
  generators: text
  formats: text
  recipes: text
  look: text
  sites: text
  markdown: text
  stepfile: text
  wikitext: text
  mwparse: text
  languages: text
  reading: text
  results: text
  checkup: text
  check: text
  verify: text
  commands: text
  roster: text
  class: text
  report: text
  downloads: text
  deploying: text
  security: text
  library: text
  stored-data: text
  architecture: text
  knowledge: text
  accuracy: text
  speed: text

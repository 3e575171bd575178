title: Steplist manual
description: Write, follow and test step-by-step installation guides
tools: [node, steplist]
contents:
  - Start: [{ Install Steplist: index }, glossary]
  - "Write: name your tools": [recipes, first-guide, markdown, marks, results, stepfile, sites, languages]
  - "Write: bring your guide":
      [
        bring-your-guide,
        review,
        outline,
        way,
        { Other generators: generators },
        { Other formats: formats },
        wikitext,
        mwparse,
      ]
  - Make it yours: [look, reading]
  - Test: [check, verify, baseline]
  - Send ahead: [checkup, deploying, roster]
  - The day: [class, downloads]
  - Afterwards: [report]
  - Reference: [commands, security, stored-data, library, accuracy, speed]
  - Work on Steplist: [architecture, knowledge]
outline:
  # The review needs a person, and left running it would hold the port that the class takes.
  bring-your-guide:
    steplist dev .: { manual: true }
  # These pages are for looking things up, so they have no steps.
  accuracy: text
  architecture: text
  baseline: text
  check: text
  checkup: text
  class: text
  commands: text
  deploying: text
  downloads: text
  formats: text
  generators: text
  glossary: text
  knowledge: text
  languages: text
  library: text
  look: text
  markdown: text
  marks: text
  mwparse: text
  outline: text
  reading: text
  recipes: text
  report: text
  results: text
  review: text
  roster: text
  security: text
  sites: text
  speed: text
  stepfile: text
  stored-data: text
  verify: text
  way: text
  wikitext: text

# The words that Steplist goes by in prose, in lower case. Another language's file has any of these lists.

# A title that starts with one of these tells the reader to do something.
doing:
  - each: [install, download, configur, creat, "set[ting][ |-]up", set, add, open, run, start, launch, check,
      verif(y|i), test, clon, get, sign, regist, "log[ging][ ]in", enabl, disabl, activat, initiali(s|z), generat,
      build, compil, deploy, connect, copy, edit, modify, writ, mak, prepar, try, choos, pick, select, restart,
      reboot, unzip, extract, unpack, mov, sav, push, commit, upload, fork, join, link, import, authenticat,
      authori(s|z), confirm, switch, chang, appl(y|i), publish, flash, plug, boot, turn, submit, grab, fetch, obtain,
      locat, find, visit, navigat, go, click, customi(s|z), defin, enter, load, serv, updat, upgrad, remov, delet,
      uninstall]
    in: "[re]…[e|[<letter>]ing]"

# A whole title that opens or closes a page.
aside:
  - "[table of ]contents"
  - toc
  - on this page
  - intro[duction][ to *]
  - "[<word> ]overview"
  - about[ this *]
  - welcome*
  - background
  - motivation
  - "[learning ](objectives|goals|outcomes)"
  - (what|topics) (we|you)['ll| will|'ve| have] *
  - (in this|how to use this) (guide|tutorial|lesson|section)
  - see also
  - learn more
  - (get[ting]|need|where to get) [more ](help|support)*
  - help
  - support
  - feedback
  - contact[ us]
  - questions
  - resources
  - "[<word> ]documentation"
  - links
  - notes
  - footnotes
  - glossary
  - go[ing] further
  - summary
  - recap
  - wrap[ping]( |-)up
  - conclusion[s]
  - congrat*
  - key (points|takeaways)
  - "[you[']re |you are ][all ](done|set|finished)"
  - that[']s (it|all)*
  - well done*
  - success
  - enjoy*
  - have fun*
  - thank*
  - licen(c|s)e
  - copyright
  - credit[s]
  - attribution[s]
  - acknowledg[e]ments
  - author[s]
  - contributors
  - contributing
  - changelog
  - code of conduct

# A whole title for those who meet an error. Its subsections are no steps.
trouble:
  - "*troubleshoot*"
  - error (documentation|messages)
  - "[<word> ]error:*"
  - (if|when) you (see|get|hit|encounter|run into|have) *(error|problem|issue|trouble|warning)*
  - (if|when) * (fails|does[ ]n(o|')t work|is not found)
  - (fix|solv|resolv)<letters> *(error[s]|problem[s]|issue[s])
  - (installation|setup) (problems|issues|errors)
  - '[<word> ](fix|fixes|workaround[s])[ for *| \(*]'
  - <word> error
  - if * (won[']t|can[']t|cannot) *
  - ([are you |i'm |if you get ]stuck|[having ][any ](trouble|problems|issues)|[if ]something (went|goes) wrong)
  - faq[s][( |:|-|,|/)*]
  - frequently asked*
  - (known|common|possible|potential) [<word> ](issues|problems|errors|pitfalls)*

# A whole title for looking things up.
lookup:
  - (further|more|additional|related|external|useful|other) (reading|resources|information|help|links|articles|pages)
  - reference[s]
  - "[what[']s |what is |what |up |where to go |where to ]next[ step[s]]"
  - now what

# The start of a title about upgrading or removing.
upkeep:
  - "[how to ](uninstall|upgrad|updat|remov|clean[ing][ |-]up|downgrad|migrating from)"
  - keeping * up(-| )to(-| )date

# What says that a reader may leave a section out.
optional: ["optional[ly]", bonus, extra credit, not required]

# The start of a title that gives another way to do what came before.
otherwise: [or, "alternative[ly]", alternate]

# What calls a title one of several numbered ways.
way: [option, method, approach, alternative, path]

# What a section says when its subsections are ways to do one thing.
choosing:
  - methods
  - ways to
  - (install[ation]|setup) options
  - (choose|pick|use|follow|select|with|via) [just |only |any ]one of
  - either of
  - (choose|pick) one
  - (several|multiple|two|three|few) [different ](ways|options)

# What says plainly that the next block is output. It outweighs the look of the block.
promises:
  - you( should| will|'ll| would|'d)[ <word>] (see|get|receive)
  - (should|will) (display|show|print|output|return|say) something (like|similar)
  - (expected|example|sample) (output|result)
  - <start>[the ](output|result)(<end>|:| (should|will|is|looks))

# What says so less plainly.
shows:
  - output[s]
  - return[s]
  - and you get
  - print[s]
  - each: [show, appear, display, say, respond, report, produce, give you]
    in: (should|will) [<word> ]…
  - result[s] (in|should|will|is|looks)
  - response

# What says that the next block is to be typed.
types: ["run[ning]", typ(e|ing), execut(e|ing), "enter[ing]", "command[s]", (with|using|use|via):<end>]

# What says that the next block goes into a file.
writes: ["add[ing]", "append[ing]", past(e|ing), "put[ting]", insert, copy, save, create, write, <start>edit,
  "contain[s]", "content[s]"]

# What says that the next block is an error which some readers meet.
fault:
  - if you (see|get|receive|encounter)
  - (if|when|might|may|in case)*(fail|warning|not found|problem)
  - error
  - should(n't| not)

# What stands straight before a command in a sentence that says to run it.
runs:
  - (run|type|execute|enter|by (running|typing|executing|entering))[ in| the][ (the|this)[ following] command]

# What a link to the next page says, or the words that lead into it.
onward:
  - "[up ]next[ (step|page|section|chapter|lesson|part|up)]"
  - (continue|proceed|carry on|move on|go on|head [on ]over)[ on][ (to|with)[ the]]

# A title, or the words over a list, for those whom the usual way fails.
fallback:
  - <start>alternat(e|ive[s])[ <word>] (method[s]|way[s]|option[s]|install<letters>|set[-]up[s])
  - <start>alternatives<end>
  - <start>other [<word> ](methods|ways to install)
  - pattern: if (?:the above|this|that|these)[^.]{0,30}(?:n[o']t work| fails?)
    example: if this does not work
  - pattern: if (?:nothing|none of)[^.]{0,30} works?
    example: if none of these work
  - if all else fails
  - pattern: fall-?back(?= ?(?:$|:|method|option|plan))
    example: "fallback: use the cloud"
  - last resort
  - plan b
  - backup (plan|option)

# A title that puts the work on the reader's own laptop.
local: ["local[ly]", "[your ]own (computer|laptop|machine)", on your (computer|laptop|machine)]

# A title that puts the work somewhere else.
remote: [remotely, "cloud[[ ]9]", online, in (the|your|a) browser, colab, binder, "codespace[s]", gitpod, stackblitz,
  codesandbox, <start>aws<end>, "repl[.]it", "virtual machine[s]", vm, virtualbox, vagrant]

# A whole title of a page that nobody works through.
lookup_page:
  - "[<word> ]discussion[s][ *]"
  - "[<word> ](slide[s]|slide deck|glossary|cheat[ ]sheet[s]|reference[s])"
  - releases
  - "[* ](changelog|release notes)"
  - "[* ](instructor|teacher|coach|mentor|organi(s|z)er|facilitator|helper)[[e]s|'s|s'] (notes|guide[s])"
  - "[notes |guide ]for (instructors|teachers|coaches|mentors|organi(s|z)ers)"
  - contribut(ing|ors|e)[ guide<letters>]
  - code of conduct
  - licen(c|s)e
  - credits
  - acknowledg[e]ments
  - (further|additional|other|more) (reading|resources)
  - "[how to ](uninstall|upgrad|migrat(e|ing) (from|to) )*"


# A page that sets a laptop up.
sets_up:
  - install[ation|ations|ing|fest]
  - set[ting][ |-]up
  - pre[-](requisite|requisites|work|flight)
  - requirements
  - prepar<letters>
  - getting ready
  - get[ting] started
  - quick[ ]start
  - before you (begin|start|arrive)
  - environment
  - tool(chain|ing)
  - software
  - check[ing]
  - verif<letters>
  - <start>tools<end>

# The verb in a title such as "Install Git".
installs: ["[re]install[ing|ation|ations|er]", "set[ting][ |-]up", "download[ing]", "get[ting]"]

# What such a title may have beside the tool's name.
around_tool_name:
  - (package|version) manager
  - "[text |code ]editor"
  - "[programming ]language"
  - or (upgrade|update)
  - the
  - latest
  - your
  - a
  - an
  - how to
  - properly
  - el
  - le
  - cli
  - tool[s]
  - instructions
  - guide
  - stable
  - lts
  - version

# Words that stand before "the" or "your" in a title, and are no task: "About the course".
no_verb:
  - about
  - after
  - as
  - at
  - before
  - behind
  - beyond
  - for
  - from
  - how
  - if
  - in
  - inside
  - is
  - of
  - on
  - to
  - under
  - what
  - when
  - where
  - why
  - with
  - without
  - meet
  - know
  - (explor|understand|learn|introduc|us)<letters>

# Package managers in a title, beside those that have the role in knowledge/programs.
manager: [gem, npx, "package manager[s]"]

# Other ways to install, in a title. They count only beside a surer one.
by_hand:
  - installer[s]
  - (install|installation|shell|convenience) script
  - pattern: (?<=from an? )package
    example: from a package
  - binar(y|ies)
  - source[ code]
  - manual[ly]
  - releases
  - archive
  - tarball
  - website
  - curl
  - wget
  - wsl[ ][2]

# What leads into a way to install: "with Homebrew".
by_means_of: [with, using, via, from, through]

# What such a title may have beside the way and the tool.
around_way: [install<letters>, "set[ ]up", download<letters>, build<letters>, get, use, or, a, an, the, official,
  standalone, "pre[-]built", graphical, recommended, easiest, advanced, preferred, github, repository]

# Titles that often, but too seldom for a rule, mean "only for some readers". The review asks about them.
for_some: ["manual[ly]", already, existing, from source, advanced, other, custom, offline, legacy, mov(e|ing),
  migrat<letters>, upgrad<letters>, uninstall<letters>, web terminal, in the browser, docker, "container[s]"]

# Before a command in a sentence, these leave it to the reader: "If it fails, run".
only_offers:
  - if
  - when[ever]
  - unless
  - can
  - could
  - may
  - might
  - would
  - will
  - not
  - never
  - instead
  - otherwise
  - alternatively
  - or
  - example
  - e.g
  - such as
  - later
  - pattern: '(?:after|before) (?:you )?\w+$'
    example: after you type
  - every time
  - each time

# Places to type that are no terminal.
other_console:
  - each: [r, python, node, browser, javascript, js, rails, sql, mysql, psql, rstudio, irb, julia]
    in: …['s] (console|prompt|shell|interpreter|repl)
  - cell
  - address bar
  - search
  - palette
  - editor

# What has the reader open a new terminal.
new_terminal:
  - (open|start|launch)[ up] (a new|another|a fresh) (terminal|shell|powershell)
  - re[-](start|open|launch)[ your| the] (terminal|shell|powershell)

# The start of a paragraph that only offers what follows.
leaves_to_reader:
  - optional[ly]
  - "[an |as an ]alternative[ly]"
  - each: [want, wish, like, prefer, plan, planning, intend, interested, choose, going to]
    in: if you['d| would| are|'re] …
  - you (may|might|can|could) (also|want|wish|optionally)

# After "if", these make the next command a fix: "If you get an error, run:".
trouble_met:
  - error[s]
  - fail[s|ed]
  - crash[es]
  - warning
  - problem[s]
  - trouble
  - issue[s]
  - (does|did)[ ]n(o|')t work
  - won't work
  - permission denied

# The verb in "You may see this error:".
meets: [see, get, "give[s]", receive, encounter, hit, "fail[s]", "say[s]", "show[s]"]

# What leads from an error to its fix.
mends:
  - in (this|that) case
  - if so
  - to (fix|solve|resolve|get around|work around)
  - (fix|solve|resolve) (it|this|that)
  - (it|this|that) means
  - instead

# What makes the next command only an example.
as_example:
  - if you (like|want|wish|ever)
  - for (example|instance)
  - e.g.
  - such as
  - (can|could) also
  - one [<word> ]way

# What says that the next block is all of a file.
whole_file:
  - (replace|remove|delete|overwrite) [<word> ][<word> ](everything|all|entire|whole|content)
  - (whole|full|complete|entire|final) (file|content|program|script)
  - with (the following|this|these) content
  - save <word> [<word> ]as
  - pattern: '(?:creat(?:e|ing)|make) (?:(?!in |to |inside )\S+ ){0,4}(?:file\b|\S+\.\w)'
    example: create a new file

# What says that the next block goes to some place inside a file.
place_in_file: [chang(e|ing), replac(e|ing), modify, updat(e|ing), remove, delete, "[un]comment", find, top, above,
  before, after, inside, under, between, section, block, function, method, class]

# The endings by which a word in a sentence is a file's name.
file_extension: [sh, py, rb, "[c|m](j|t)s[x]", json, "y[a]ml", toml, ini, cfg, conf, txt, md, html, css, xml, env, rs,
  go, java, c, h, cpp, php, sql, fish, ps1, bat, list, service, gradle, properties, lock]

# A whole name of a package that is only built against, or serves the package manager.
library:
  - lib*
  - each: [dev, devel, headers, common, contrib, doc, docs, data, lib, libs, venv, keyring, certificates,
      transport-https]
    in: "*-…"
  - each: [zlib, openssl, readline, gmp, ncurses, xz, bzip2, tk, "pkg[-]conf", autoconf, automake, bison, gnupg,
      lsb-release, setuptools, wheel, ruby-build, devel_, development, redhat-rpm, containerd]
    in: …*
  - patch
  - unzip

# What programs say when something is not there.
lacking:
  - not found
  - not exist
  - not a git
  - no module
  - (cannot|could not|unable to) (find|locate|load|connect)
  - not recognized
  - couldn('|’)t
  - missing
  - no such

# Words that change what a line of output means, where a new version has reworded it.
weighty:
  - no
  - not
  - non<letters>
  - never
  - nothing
  - without
  - cannot
  - only
  - but
  - all
  - some
  - (un|dis)<letter><letters>
  - in(active|valid|complete|correct)<letters>
  - <letter><letters>(ed|ing)
  - fail<letters>
  - success<letters>
  - error[s]
  - warning[s]
  - active
  - valid
  - on
  - off
  - up
  - down
  - ahead
  - behind
  - before
  - after
  - older
  - newer
  - new
  - old
  - more
  - less
  - "true"
  - "false"
  - yes
  - open
  - dead
  - dirty
  - clean
  - empty
  - ready
  - busy
  - local
  - global
  - remote
  - public
  - private
  - read
  - write

# The same in languages where the verb comes after.
runs_after: []

# The whole heading of a column in a list of people, once the words of around_column are taken out.
email_column: ["e[ ]mail[s][ ][address[es]]", mail]
name_column: ["[full|display|preferred][ ]name[s]", first and last name, name and surname]
first_name_column: ["(first|given)[ ][name]", forename]
last_name_column: ["(last|family)[ ][name]", surname]
around_column: [what is, "what's", please, enter, your, "(attendee|participant|student|learner|guest|member)['s]", ticket holder, contact]

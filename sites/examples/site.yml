title: Steplist Examples
description: Every directive, with its source beside its result.
todos: show
# Its commands are only examples.
tools: []

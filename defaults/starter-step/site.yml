title: My Guide
description: Make a project folder, and put a first file in it.
# What a laptop must have, such as [git, node]. The check-up asks for these.
tools: []

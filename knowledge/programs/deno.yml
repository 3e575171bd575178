title: Deno
docs: https://github.com/tldr-pages/tldr/blob/HEAD/pages/common/deno.md
packages: [denoland.deno]
installers: ["deno.land/[x/install/]install"]
job: JavaScript packages
version: {also: [-v]}

commands:
  opens_console: ["deno[ -q]<end>"]

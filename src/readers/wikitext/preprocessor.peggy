// First pass: what MediaWiki finds before any other markup. It gives a flat list of tokens (see tokens.ts), and
// braces.ts pairs the braces with a stack, because a grammar would backtrack over each one that is never closed.

{
  const lastClosings = new Map();

  /** Asked before looking for a closing tag, so that no search runs to the end of the page twice. */
  function isClosedLater(name, from) {
    if (!lastClosings.has(name)) {
      const closings = [...input.matchAll(new RegExp(`</${name}[ \\t\\n]*>`, "gi"))];
      lastClosings.set(name, closings.at(-1)?.index ?? -1);
    }
    return lastClosings.get(name) >= from;
  }

  function token(type, fields) {
    options.count(offset());
    return { type, offset: offset(), text: text(), ...fields };
  }
}

Page "wikitext"
  = Token*

Token
  = CommentLine
  / Comment
  / Extension
  / "{"|2..| { return token("open"); }
  / "}"|2..| { return token("close"); }
  / ("[["+ / "]]" / "|" / "=") { return token("mark"); }
  / (([^<{}[\]|=\n]+ / !CommentLine "\n")+ / .) { return token("text"); }

// A line of nothing but comments goes whole, so that it does not split a paragraph or a list.
CommentLine
  = "\n" [ \t]* (Comment [ \t]*)+ &"\n" { return token("comment"); }

Comment
  = "<!--" ([^-]+ / !"-->" "-")* ("-->" / !.) { return token("comment"); }

Extension
  = "<" name:ExtensionName attributes:$(Space (!"/>" [^<>])*)? "/>"
    { return token("extension", { name, attributes, body: "", bodyOffset: offset() }); }
  / "<" name:ExtensionName attributes:$(Space [^<>]*)? ">" bodyOffset:Here &{ return isClosedLater(name, bodyOffset); }
    body:$([^<]+ / !(end:Closing &{ return end === name; }) "<")* Closing
    { return token("extension", { name, attributes, body, bodyOffset }); }
  // These two may be left open, and then run to the end.
  / "<" name:ExtensionName &{ return name === "noinclude" || name === "includeonly"; } Space* ">"
    bodyOffset:Here body:$.*
    { return token("extension", { name, attributes: "", body, bodyOffset }); }

Closing
  = "</" @ExtensionName Space* ">"

ExtensionName
  = name:$[a-z]i+ &{ return options.isExtension(name.toLowerCase()); } { return name.toLowerCase(); }

Here = "" { return offset(); }

Space = [ \t\n]

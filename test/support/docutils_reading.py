"""Prints, as JSON, the words and code blocks that docutils finds in each file that is named."""
import json
import re
import sys
from pathlib import Path

from docutils import core, nodes
from docutils.parsers.rst import Directive, directives, roles


class AnyOption(dict):
    def __missing__(self, name):
        return directives.unchanged

    def __bool__(self):
        return True


class Holder(Directive):
    """Stands for Sphinx's directives, which docutils does not have."""

    has_content, optional_arguments, final_argument_whitespace, option_spec = True, 1, True, AnyOption()

    def run(self):
        if self.name in ("code-block", "sourcecode"):
            return [nodes.literal_block(text="\n".join(self.content))]
        holder = nodes.container()
        if self.name in ("tabs", "tab", "group-tab"):
            self.state.nested_parse(self.content, self.content_offset, holder)
        return [holder]


def sphinx_role(name, raw, text, line, inliner, options=None, content=None):
    """Only a title that is written out is sure to show."""
    return [nodes.inline(text=(re.match(r"(.*?)\s*<.*>$", text, re.S) or ["", ""])[1])], []


own_directive, own_role = directives.directive, roles.role
directives.directive = lambda name, *rest: (name not in ("code-block", "sourcecode") and own_directive(name, *rest)[0] or Holder, [])
roles.role = lambda name, *rest: (own_role(name, *rest)[0] or sphinx_role, [])
UNSHOWN = (nodes.comment, nodes.system_message, nodes.substitution_definition, nodes.raw, nodes.image, nodes.literal_block, nodes.doctest_block)


def words_in(node):
    if isinstance(node, nodes.Text):
        return re.findall(r"[^\W_]+", node.astext())
    return [] if isinstance(node, UNSHOWN) else [word for child in node.children for word in words_in(child)]


def reading_of(path):
    settings = {"report_level": 5, "halt_level": 5, "doctitle_xform": False, "file_insertion_enabled": False, "syntax_highlight": "none"}
    tree = core.publish_doctree(Path(path).read_text("utf-8"), settings_overrides=settings)
    is_code = lambda node: isinstance(node, (nodes.literal_block, nodes.doctest_block)) and not isinstance(node.parent, nodes.system_message)
    return {"words": words_in(tree), "code": [node.astext() for node in tree.findall(is_code)]}


print(json.dumps([reading_of(path) for path in sys.argv[1:]]))

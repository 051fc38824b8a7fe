"""Reads a JSON list of documents, and prints the list of their renderings by the named engine."""
import io
import json
import sys


def mkdocs(text):
    import markdown

    own = ["abbr", "admonition", "attr_list", "def_list", "footnotes", "md_in_html", "tables"]
    added = ["arithmatex", "details", "keys", "mark", "superfences", "tabbed", "tasklist"]
    return markdown.markdown(text, extensions=own + [f"pymdownx.{name}" for name in added])


def docutils(text, parser=None, **settings):
    from docutils.core import publish_string

    quiet = {"warning_stream": io.StringIO(), "report_level": 5, "halt_level": 5, "output_encoding": "unicode"}
    html = publish_string(text, parser=parser, writer_name="html5", settings_overrides={**quiet, **settings})
    return html[html.index("<body>"):]


def myst(text):
    from myst_parser.docutils_ import Parser

    return docutils(text, Parser(), myst_enable_extensions=["colon_fence", "deflist", "dollarmath", "fieldlist"])


render = {"mkdocs": mkdocs, "myst": myst, "docutils": docutils}[sys.argv[1]]
json.dump([render(text) for text in json.load(sys.stdin)], sys.stdout)

"""Reads a JSON list of documents, and prints the list of their renderings by the named engine."""
import io
import json
import re
import sys
import tempfile
from pathlib import Path


def mkdocs(text: str) -> str:
    import markdown

    own = ["abbr", "admonition", "attr_list", "def_list", "footnotes", "md_in_html", "tables"]
    added = ["arithmatex", "details", "keys", "mark", "superfences", "tabbed", "tasklist"]
    return markdown.markdown(text, extensions=own + [f"pymdownx.{name}" for name in added])


def docutils(text: str) -> str:
    from docutils.core import publish_string

    quiet = {"warning_stream": io.StringIO(), "report_level": 5, "halt_level": 5, "output_encoding": "unicode"}
    html = publish_string(text, writer_name="html5", settings_overrides=quiet)
    return html[html.index("<body>"):]


def myst(texts: list[str]) -> list[str]:
    """One Sphinx project with a page for each text."""
    from sphinx.application import Sphinx

    with tempfile.TemporaryDirectory() as folder:
        site = Path(folder)
        added = ["amsmath", "colon_fence", "deflist", "dollarmath", "fieldlist", "tasklist"]
        settings = {"extensions": ["myst_parser"], "myst_enable_extensions": added, "smartquotes": False,
                    "highlight_language": "none", "root_doc": "0", "html_theme": "basic", "templates_path": ["."]}
        (site / "page.html").write_text("{{ body }}")
        (site / "conf.py").write_text("\n".join(f"{name} = {value!r}" for name, value in settings.items()))
        for index, text in enumerate(texts):
            (site / f"{index}.md").write_text(text.replace(":glob:", ""))  # Or the pages would list each other.
        app = Sphinx(site, site, site / "out", site / "trees", "html", status=None, warning=io.StringIO())
        app.builder.search = False  # Its index fails where every page says "nosearch".
        app.build()
        pages = [(site / f"out/{index}.html").read_text() for index in range(len(texts))]
    # Labels are shared by all pages, and Sphinx numbers them through.
    return [re.sub(r' (?:id|href)="[^":]*"', "", page) for page in pages]


def render(text: str) -> str:
    try:
        return {"mkdocs": mkdocs, "docutils": docutils}[sys.argv[1]](text)
    except Exception as error:
        return f"REJECTED {error}"


given = json.load(sys.stdin)
json.dump(myst(given) if sys.argv[1] == "myst" else [render(text) for text in given], sys.stdout)

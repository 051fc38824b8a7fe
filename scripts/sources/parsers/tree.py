"""Writes each file's encoding and syntax tree, with the white space of its docstrings evened out."""
import ast
import sys
import tokenize

for name in sys.argv[1:]:
    try:
        with tokenize.open(name) as source:
            encoding, tree = source.encoding, ast.parse(source.read())
    except (SyntaxError, ValueError):
        continue
    for node in ast.walk(tree):
        if isinstance(node, (ast.Module, ast.ClassDef, ast.FunctionDef, ast.AsyncFunctionDef)):
            if ast.get_docstring(node):
                docstring = node.body[0].value
                docstring.value = "".join(docstring.value.split())
    with open(f"out/{name}", "w", encoding="utf-8", errors="backslashreplace") as out:
        out.write(encoding + ast.dump(tree))

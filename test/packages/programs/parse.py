"""Usage: python parse.py GRAMMAR SOURCE"""

import sys

import tree_sitter_literals
from tree_sitter import Language, Parser, Query

name, source = sys.argv[1:]
language = Language(getattr(tree_sitter_literals, f"language_{name}")())
print(Parser(language).parse(source.encode()).root_node)

for kind in ["HIGHLIGHTS", "INJECTIONS", "LOCALS", "TAGS"]:
    query = getattr(tree_sitter_literals, f"{name.upper()}_{kind}_QUERY")
    Query(language, query)
    print(query, end="")

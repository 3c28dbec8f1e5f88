"""Builds the Python package from the grammars that tree-sitter.json lists."""

import json
import posixpath
import sysconfig
from glob import glob
from pathlib import Path

from setuptools import Extension, setup

PACKAGE = "tree_sitter_literals"
PACKAGE_FOLDER = f"bindings/python/{PACKAGE}"

grammars = json.loads(Path("tree-sitter.json").read_text(encoding="utf-8"))["grammars"]

sources = [f"{PACKAGE_FOLDER}/binding.c"]
headers = glob("bindings/c/*/*.h") + glob("common/*.h")
package_folders = {PACKAGE: PACKAGE_FOLDER}
for grammar in grammars:
    source_folder = Path(grammar["path"], "src").as_posix()
    sources += [f"{source_folder}/parser.c", f"{source_folder}/scanner.c"]
    headers += glob(f"{source_folder}/**/*.h", recursive=True)
    package_folders[f"{PACKAGE}.queries.{grammar['name']}"] = posixpath.dirname(grammar["highlights"])

# With the stable ABI, one wheel serves Python 3.10 and later. A Python with no GIL lacks that ABI.
has_stable_abi = not sysconfig.get_config_var("Py_GIL_DISABLED")
macros: list[tuple[str, str | None]] = [("TREE_SITTER_HIDE_SYMBOLS", None)]
if has_stable_abi:
    macros.append(("Py_LIMITED_API", "0x030A0000"))

uses_msvc = sysconfig.get_platform().startswith("win")
flags = ["/std:c11", "/utf-8"] if uses_msvc else ["-std=c11", "-fvisibility=hidden"]

binding = Extension(
    f"{PACKAGE}._binding",
    sources=sources,
    depends=headers,
    define_macros=macros,
    extra_compile_args=flags,
    py_limited_api=has_stable_abi,
)

setup(
    packages=list(package_folders),
    package_dir=package_folders,
    package_data={"": ["*.pyi", "*.scm", "py.typed"]},
    include_package_data=False,
    ext_modules=[binding],
    options={"bdist_wheel": {"py_limited_api": "cp310"}} if has_stable_abi else {},
)

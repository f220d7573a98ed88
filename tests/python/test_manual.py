import ast
import re
from pathlib import Path

import ssggen


def test_the_examples_of_the_manual_run(root):
    for page in ("README.md", "docs/python.md"):
        blocks = re.findall(r"```python\n(.*?)```", (root / page).read_text(), re.DOTALL)
        assert blocks
        exec(compile("\n".join(blocks), page, "exec"), {})


def test_the_manual_names_all_that_is_public(root):
    page = (root / "docs/python.md").read_text()
    members = [name for name in dir(ssggen.Game) if not name.startswith("_")]
    assert [name for name in ssggen.__all__ + members if not re.search(rf"\b{name}\b", page)] == []


def test_the_manual_lists_the_packages_that_the_build_needs(root):
    listed = re.search(r"program_packages=\((.*?)\)", (root / "scripts/apt.sh").read_text(), re.S)
    words = (root / "docs/installing.md").read_text().split()
    assert set(listed[1].split()) - set(words) == {"libcli11-dev"}


def test_all_give_the_same_version(root, program):
    assert program.run("--version").stdout == f"ssggen {ssggen.__version__}\n"
    for name in ("pyproject.toml", "CITATION.cff", "conda/recipe.yaml"):
        stated = re.search(r"^ *version\W+([\d.]+)", (root / name).read_text(), re.MULTILINE)
        assert stated[1] == ssggen.__version__


def test_the_stubs_name_what_the_module_has():
    def check(stub, thing):
        stated = {getattr(node, "name", "_"): node for node in stub.body}
        public = {name for name in stated if not name.startswith("_")}
        assert public == {name for name in vars(thing) if not name.startswith("_")} - {"version"}
        for name in public:
            if isinstance(stated[name], ast.ClassDef):
                check(stated[name], getattr(thing, name))

    package = Path(*ssggen.__path__)
    assert (package / "py.typed").exists()
    check(ast.parse((package / "_native.pyi").read_text()), ssggen._native)

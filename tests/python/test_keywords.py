"""Messages name keywords, and the package's modules import each other in no circle."""

import ast
import graphlib
import re
from pathlib import Path

import numpy as np
import pytest

import ssggen
from ssggen._keywords import SWITCHES, in_keywords

FLAG = re.compile(r"(?<![\w-])(--[a-z]|-o\b)")


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: ssggen.read("walk.prism", const="N=9", max_states=2), "raise max_states="),
        (lambda: ssggen.read("walk.prism"), 'use const={"N": ...}'),
        (
            lambda: ssggen.transform(ssggen.generate(seed=1), behind="walk.prism"),
            'use behind_const={"N": ...}',
        ),
        (lambda: ssggen.read_all("walk.prism", const={"N": range(3, 3)}), "range(3, 3) is empty"),
        (lambda: ssggen.read_all("walk.prism", const={"N": np.arange(3, 5)}), "give one value"),
        (lambda: ssggen.generate(discount=0.5), 'add rewards="1..10", say'),
        (lambda: ssggen.generate(seed=1).write("walk.tra"), "force=True"),
        (lambda: ssggen.generate(seed=1).write("g.ssg"), "transform(condon=True)"),
        (
            lambda: ssggen.generate(seed=1).write("g.tra", model_type="mdp"),
            "generate(minimizer_share=0)",
        ),
        (lambda: ssggen.generate("planted", sinks=0), "use at least states=3, sinks=1, max_"),
        (lambda: ssggen.fuzz(len, with_="tise"), "shapes() and disguises() name them all"),
        (lambda: ssggen.search("bvi"), "states= is missing"),
        (lambda: ssggen.compare("walk.prism"), "give algorithms= or solver="),
        (
            lambda: ssggen.compare(from_="x", repeat=2),
            "from_= runs nothing, so it takes no repeat=",
        ),
        (lambda: ssggen.test("walk.prism", len, output="walk.prism"), "output= names a folder"),
        (
            lambda: ssggen.solve(ssggen.generate("haddad-monmege"), "bvi", max_iterations=1),
            "max_iterations= is reached",
        ),
    ],
)
def test_an_error_names_keywords(walk, call, words):
    with pytest.raises(ssggen.Error) as caught:
        call()
    assert words in str(caught.value)
    assert not FLAG.search(str(caught.value))


def test_warnings_and_advice_name_keywords(walk):
    with pytest.warns(ssggen.GameWarning) as caught:
        result = ssggen.test(walk, "sh -c 'echo --relative' {model}", const="N=2:9", max_states=8)
    assert any("raise max_states=" in str(warning.message) for warning in caught)
    assert not any(FLAG.search(str(warning.message)) for warning in caught)
    assert "  | --relative\n" in result.notes[-1]
    assert "as in result=r'Value: (\\S+)'" in result.notes[-1]


def test_the_user_s_own_text_stays(walk, game):
    for path in ("no --force here.prism", "--exact.prism", "it's -o 'a' --seed 1.prism"):
        for read in (ssggen.read, ssggen.read_certificate, lambda one: list(ssggen.read_all(one))):
            with pytest.raises(ssggen.InputError, match=f"^{re.escape(path)}: "):
                read(path)
    Path("set").mkdir()
    walk.rename("set/with --force on.prism")
    with pytest.raises(ssggen.InputError, match=r"with --force on\.prism.*use const="):
        ssggen.analyze("set")
    command = "sh -c 'echo' --exact -o 1 {model}"
    with pytest.raises(ssggen.UsageError) as caught:
        ssggen.compare(game, [ssggen.Solver(command, name=command)] * 2)
    assert str(caught.value) == f"'{command}' is there twice; tell them apart with name="


def test_every_flag_in_the_libraries_errors_is_rewritten(root):
    folders = "support core formats properties sets generator transform cases solver corpus harness"
    messages = []
    for folder in folders.split():
        for source in (root / folder).rglob("*.cpp"):
            for texts in re.findall(r'fail<\w+>\(((?:\s*"(?:[^"\\]|\\.)*")+)', source.read_text()):
                messages.append("".join(re.findall(r'"((?:[^"\\]|\\.)*)"', texts)))
    flagged = [text.replace("{}", "word") for text in messages if FLAG.search(text)]
    assert len(flagged) > 80
    assert [text for text in flagged if FLAG.search(in_keywords(text).split("Graphviz")[0])] == []


def test_the_switches_are_flags_without_a_value(program):
    commands = ("analyze", "convert", "transform", "solve", "verify", "corpus", "fuzz", "compare")
    helps = "".join(program.run(command, "--help").stdout for command in commands)
    plain = set(re.findall(r"^ +--([a-z-]+)(?:  | *$)", helps, re.MULTILINE))
    assert plain - SWITCHES == {"json", "csv", "quiet", "print", "list", "hardness"}
    assert plain >= SWITCHES


def test_no_module_imports_itself_through_others(root):
    package = root / "python/ssggen"
    modules = {path.stem: path for path in [*package.glob("*.py"), *package.glob("*.pyi")]}
    imports = {name: set() for name in modules}
    for name, path in modules.items():
        for node in ast.walk(ast.parse(path.read_text())):
            if isinstance(node, ast.ImportFrom) and node.level:
                named = [node.module] if node.module else [alias.name for alias in node.names]
                imports[name] |= {one if one in modules else "__init__" for one in named}
            elif isinstance(node, (ast.Import, ast.ImportFrom)):
                assert "ssggen" not in ast.unparse(node)
    assert "_game" in imports["_solving"]
    order = list(graphlib.TopologicalSorter(imports).static_order())
    assert order[-1] == "__init__"
    for source in (root / "python/native").iterdir():
        assert 'import("ssggen' not in source.read_text()

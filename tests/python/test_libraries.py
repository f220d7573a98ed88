"""The built-in definitions of the Python libraries, each against a stand-in."""

import os
import sys
from pathlib import Path

import pytest


@pytest.fixture(autouse=True)
def stand_ins(root, in_an_empty_folder, monkeypatch):
    text = (root / "tests/data/stand_ins/libraries.py").read_text()
    Path("mdptoolbox").mkdir()
    for name in ["mdptoolbox/mdp.py", "quantecon.py", "mdpsolver.py"]:
        Path(name).write_text(text)
    Path("python3").symlink_to(sys.executable)
    monkeypatch.setenv("PATH", f"{Path.cwd()}{os.pathsep}{os.environ['PATH']}")


@pytest.mark.parametrize(
    ("solver", "seconds", "iterations"),
    [("pymdptoolbox", 0.25, 7), ("quantecon", None, 7), ("mdpsolver", 0.25, None)],
)
def test_the_definition_fits_its_library(program, monkeypatch, solver, seconds, iterations):
    fuzz = f"fuzz --solver {solver} --first 17 --runs 8 --without large --shrink 0".split()
    assert ": 8 ok" in program.run(*fuzz).stdout

    for share in (0, 1):
        flags = f"--states 9 --seed 1 --minimizer-share {share} --rewards -5..5 --discount 0.9"
        program.run(*flags.split(), "-o", f"{share}.prism")
    rows = program.rows("compare", "0.prism", "1.prism", "--solver", solver)
    rows = [row for row in rows if row["algorithm"] == solver]
    assert [row["verdict"] for row in rows] == ["ok", "ok"]
    assert rows[0].get("solve_seconds") == seconds
    assert rows[0]["counters"].get("iterations") == iterations

    for verdict in ("wrong", "wrong-strategy"):
        monkeypatch.setenv("FAULT", verdict)
        assert verdict in {row["verdict"] for row in program.rows(*fuzz)}

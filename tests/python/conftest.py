import json
import os
import subprocess
import sys
import textwrap
from pathlib import Path

import pytest

import ssggen

ROOT = Path(__file__).parents[2]


@pytest.fixture(autouse=True)
def in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture(autouse=True)
def with_the_package_for_other_interpreters(monkeypatch):
    monkeypatch.setenv("PYTHONPATH", str(Path(ssggen.__file__).parents[1]), prepend=os.pathsep)


@pytest.fixture
def root():
    return ROOT


class Program:
    path = os.environ.get("SSGGEN_PROGRAM", ROOT / "build/bin/ssggen")

    def run(self, *words):
        return subprocess.run([self.path, *map(str, words)], capture_output=True, text=True)

    def rows(self, *words):
        return [json.loads(line) for line in self.run(*words, "--json").stdout.splitlines()]


@pytest.fixture
def program():
    return Program()


@pytest.fixture
def python():
    """Runs a script in an interpreter of its own, where a crash is an exit status."""

    def run(script):
        return subprocess.run(
            [sys.executable, "-c", textwrap.dedent(script)],
            capture_output=True,
            text=True,
            timeout=300,
        )

    return run


@pytest.fixture
def game():
    """The README's. Its value v is 0.3 + 0.5 v."""
    builder = ssggen.GameBuilder()
    first, second = builder.add_state("max"), builder.add_state("min")
    target, sink = builder.add_target(), builder.add_sink()
    builder.add_action(first, {second: 1})
    builder.add_action(first, {second: 0.5, target: 0.3, sink: 0.2})
    builder.add_action(second, {first: 1})
    builder.add_action(second, [(target, "9/10"), (sink, "1/10")])
    return builder.build()


@pytest.fixture
def walk():
    """A fair walk from 1, which reaches N before 0 with probability 1/N, in N - 1 steps."""
    Path("walk.prism").write_text(
        """mdp const int N;
        module m s : [0..N] init 1;
          [step] s>0 & s<N -> 0.5:(s'=s+1) + 0.5:(s'=s-1);
          [end] s=0 | s=N -> true;
        endmodule
        rewards [step] true : 1; endrewards"""
    )
    Path("walk.props").write_text('Pmax=? [F s=N]\n"steps": Rmax=? [F s=0 | s=N]\n')
    return Path("walk.prism")

"""Each command gives in Python what the program gives."""

import csv
import gc
import inspect
import json
import re
import subprocess
import sys
from fractions import Fraction
from pathlib import Path

import pandas as pd
import pytest

import ssggen

MEASURED = {"seconds", "solve_seconds", "load_seconds", "cpu_seconds", "peak_megabytes", "digest"}
SMALL_CORPUS = "games:\n  - preset: randomscc\n    states: 40\n    count: 3\n"


def untimed(rows):
    return [{key: row[key] for key in row.keys() - MEASURED} for row in rows]


def files_in(folder):
    paths = sorted(path for path in Path(folder).rglob("*") if path.is_file())
    assert paths
    return {path.relative_to(folder): path.read_bytes() for path in paths}


@pytest.fixture
def corpus():
    Path("small.yaml").write_text(SMALL_CORPUS)
    return ssggen.corpus("small.yaml", "small")


@pytest.fixture
def half():
    """A command that always answers 1/2."""
    Path("half.sh").write_text("echo 0.5\n")
    return "sh half.sh {model}"


def test_every_command_and_flag_has_a_counterpart(program):
    reading = {"property", "props", "const", "labels", "input_format", "exact_guards"}
    reading |= {"ignore_unknown_constants", "max_states", "max_transitions", "max_bytes"}
    steps = {"permute", "condon", "stopping", "behind", "behind_const", "behind_property"}
    elsewhere = {
        "generate": set(ssggen.parameters()),
        "transform": steps | {"fix", "around", "radius", "unroll", "exact"},
        "compare": {"algorithm", "name"},
        "corpus": {"print"},
        "fuzz": {"list"},
        "presets": {"timeout", "threads"},
    }
    commands = re.findall(
        r"^  ([a-z]+)  +[A-Z]|^  (transform) ", program.run("--help").stdout, re.M
    )
    assert len(commands) == 15
    for command in map("".join, commands):
        function = getattr(ssggen, "generate_files" if command == "generate" else command)
        keywords = {name.rstrip("_") for name in inspect.signature(function).parameters}
        flags = re.findall(
            r"^ +(?:-\w, ?)? *--([a-z-]+)", program.run(command, "--help").stdout, re.M
        )
        assert "threads" in flags
        known = (
            keywords | reading | {"help", "json", "csv", "quiet"} | elsewhere.get(command, set())
        )
        assert {flag.replace("-", "_") for flag in flags} - known == set(), command


def test_tables_are_the_program_s(program):
    assert ssggen.preset_yaml("randomscc") == program.run("presets", "randomscc").stdout
    assert ssggen.corpus_yaml("smoke") == program.run("corpus", "smoke", "--print").stdout
    listed = [
        line.split()[0] for line in program.run("fuzz", "--list").stdout.split("\n") if line.strip()
    ]
    assert listed == ["shape", *ssggen.shapes(), "disguise", *ssggen.disguises()]


def test_a_corpus_has_the_program_s_files(program, corpus):
    program.run("corpus", "small.yaml", "-o", "theirs")
    assert files_in(corpus) == files_in("theirs")
    frame, manifest = (
        pd.DataFrame(corpus),
        pd.read_csv("theirs/manifest.csv", float_precision="round_trip"),
    )
    assert list(frame) == list(manifest)
    for column in ("name", "seed", "lower", "states", "hardness"):
        assert frame[column].tolist() == manifest[column].tolist()
    for row, game in zip(corpus, corpus.games(), strict=True):
        assert ssggen.solve(game, exact=True).exact == Fraction(row["exact"])


def test_shards_of_a_corpus_are_merged(corpus):
    first = ssggen.corpus("small.yaml", "first", shard="1/2")
    assert (first.is_complete, first.rows) == (False, [])
    with pytest.raises(ssggen.NotAchieved, match="without merge=True"):
        ssggen.corpus("small.yaml", "first", merge=True)
    ssggen.corpus("small.yaml", "second", shard="2/2")
    assert ssggen.corpus("small.yaml", "second", from_=first, merge=True).rows == corpus.rows


def test_a_corpus_without_a_folder_goes_with_its_result(corpus):
    temporary = ssggen.corpus("small.yaml")
    path = temporary.path
    assert temporary.rows == corpus.rows
    assert ssggen.test(temporary, "bvi")
    del temporary
    gc.collect()
    assert not path.parent.exists()


def test_a_command_gets_the_program_s_verdicts(program, corpus, half):
    result = ssggen.test(corpus, half, shrink=0, junit="ours.xml", html="ours.html")
    theirs = program.rows("test", "small", "--solver", half, "--shrink", 0, "--html", "theirs.html")
    assert untimed(result) == untimed(theirs)
    assert not result
    assert len(result.failures) == Path("ours.xml").read_text().count("<failure") == 3
    assert pd.DataFrame(result).equals(pd.DataFrame(result.rows))
    assert pd.DataFrame(result)["got"].tolist() == [0.5] * 3
    assert Path("ours.html").read_text() == result.html
    assert "3 games: 0 ok, 3 wrong" in Path("theirs.html").read_text()


def test_a_yaml_file_and_an_algorithm_are_solvers(program, corpus):
    Path("own.yaml").write_text(f"command: {program.path} solve {{model}}\n")
    for solver in (Path("own.yaml"), "own.yaml", "bvi+topological", "vi", ssggen.solve):
        assert len(ssggen.test(corpus, solver, tolerance=0.01, judge="result").failures) == 0
    assert ssggen.fuzz("own.yaml", runs=3, without="large,huge") == []


def test_a_function_gets_games_from_memory_and_its_failure_is_shrunk(game, walk):
    games = [game, game, *ssggen.read_all(walk, const={"N": range(3, 5)})]
    seen = []

    def wrong_for_walks(one):
        seen.append(one)
        return 2 if one.is_maximizer.all() else ssggen.solve(one)

    before = sorted(Path().iterdir())
    result = ssggen.test(games, wrong_for_walks, threads=1)
    assert [(row["name"], row["verdict"]) for row in result] == [
        ("game", "ok"),
        ("game-2", "ok"),
        ("walk (N=3)", "wrong"),
        ("walk (N=4)", "wrong"),
    ]
    assert seen[:4] == games
    assert ssggen.test(games, lambda _: 2, shrink=0).notes == []
    assert seen[2].valuation(1) == {"s": 1}
    assert result[2]["lower"] == pytest.approx(1 / 3)
    assert [(one.game.state_count, one.got, one.report) for one in result.shrunk] == [
        (1, 2, None)
    ] * 2
    assert sorted(Path().iterdir()) == before
    kept = ssggen.test(games[2], wrong_for_walks, output="reports")
    assert ssggen.read(kept[0]["shrunk"]) == kept.shrunk[0].game


def test_an_input_that_is_left_out_is_no_pass(game):
    Path("bad.prism").write_text("mdp module")
    with pytest.warns(ssggen.GameWarning):
        result = ssggen.test([game, "bad.prism"], "bvi")
    assert (len(result), len(result.left_out), result.ok) == (1, 1, False)
    with pytest.raises(ssggen.InputError, match=r"bad\.prism"):
        ssggen.test("bad.prism", "bvi")
    with pytest.raises(ssggen.UsageError, match="no input"):
        ssggen.test([], "bvi")
    with pytest.raises(ssggen.UsageError, match="property= is for a model's file"):
        ssggen.test(game, "bvi", property=2)
    with pytest.raises(TypeError, match="tolerence"):
        ssggen.test(game, "bvi", tolerence=1)


def test_a_comparison_has_the_program_s_rows(program, corpus, half):
    ours = ssggen.compare(corpus, {"bvi": "bvi", "quick": "ovi", "half": half}, threads=1)
    words = ["--algorithms", "bvi", "--algorithm", "ovi", "--name", "quick", "--solver", half]
    theirs = program.rows("compare", "small", *words, "--name", "half", "--threads", 1)
    assert untimed(ours) == untimed(theirs)
    frame = pd.DataFrame(ours)
    assert frame["verdict"].tolist() == ["ok", "ok", "wrong"] * 3
    assert (frame["peak_megabytes"] > 0).all()
    assert not list(Path().glob("*.journal"))


def test_options_for_all_commands_pass_over_the_other_solvers(game):
    solvers = ["bvi", ssggen.solve, "sh -c 'echo $1 and 9' {model}"]
    result = ssggen.compare(game, solvers, solver_args="0.6", result=r"(\S+) and")
    assert [row["verdict"] for row in result] == ["ok"] * 3


def test_saved_results_give_the_program_s_reports(program, corpus):
    shards = [ssggen.compare(corpus, algorithms=["bvi", "ovi"], shard=f"{n}/2") for n in (1, 2)]
    shards[0].write("first.jsonl")
    shards[1].write("second.csv")
    assert [json.loads(line) for line in Path("first.jsonl").read_text().splitlines()] == shards[
        0
    ].rows
    assert (
        len(list(csv.DictReader(Path("second.csv").read_text().splitlines())))
        == len(shards[1])
        == 2
    )
    whole = ssggen.compare(from_=shards, latex="ours/latex", plots="ours/plots", html="page.html")
    saved = ["compare", "--from", "first.jsonl", "second.csv"]
    assert whole.rows == program.rows(*saved, "--latex", "theirs/latex", "--plots", "theirs/plots")
    assert files_in("ours") == files_in("theirs")
    assert Path("page.html").read_text() == whole.html
    assert "Changes" in ssggen.compare(from_=["first.jsonl", shards[1]], baseline=whole).html


def test_a_journal_resumes_games_from_memory_but_no_function():
    games = ssggen.generate("randomscc", states=40, count=2, seed=1)
    calls = []

    def mine(game):
        calls.append(game)
        return ssggen.solve(game).value

    first, again = (ssggen.compare(games, ["bvi", mine], repeat=2, journal="runs") for _ in "12")
    assert calls == games * 4
    assert [row["seconds"] for row in first[::2]] == [row["seconds"] for row in again[::2]]
    assert "4 runs came from the journal" in again.notes
    assert {(row["verdict"], row["repeats"], row["family"]) for row in again} == {
        ("ok", 2, "randomscc")
    }
    assert 0 < again[1]["solve_seconds"] < again[1]["seconds"]


def test_an_artifact_of_games_from_memory_runs_again(program, game, monkeypatch):
    solvers = [ssggen.Solver("bvi", name="ours", format="umb"), "ovi"]
    ours = ssggen.compare({"toys": [game]}, solvers, artifact="artifact")
    monkeypatch.setenv("PATH", str(Path(program.path).parent), prepend=":")
    subprocess.run(["artifact/run.sh"], check=True, capture_output=True)
    again = ssggen.compare(from_="artifact/again/results.jsonl")
    keys = ("set", "name", "algorithm", "got", "input")
    assert [[row[key] for key in keys] for row in again] == [
        [row[key] for key in keys] for row in ours
    ]
    with pytest.raises(ssggen.UsageError, match="artifact= cannot pack the function"):
        ssggen.compare(game, ssggen.solve, artifact="other")


def test_a_search_finds_the_program_s_game(program):
    found = ssggen.search("bvi", states=6, steps=150, seed=2, output="hard.prism")
    ours = Path("hard.prism").read_text()
    words = "search --against bvi --states 6 --steps 150 --seed 2 -o hard.prism"
    assert found.rows == program.rows(*words.split())
    assert Path("hard.prism").read_text() == ours
    assert ssggen.solve(found.game, "bvi", every_state=False).iterations == found.score
    further = ssggen.search("bvi", from_=found.game, steps=20)
    assert further.score >= further[0]["start_score"] == found.score
    assert further[0]["file"] is None


def test_a_search_takes_a_function_or_a_command(half):
    found = ssggen.search(lambda game: game.transition_count, states=6, steps=100)
    assert found.game.transition_count == found.score > found[0]["start_score"]
    assert ssggen.search(half, states=4, steps=2).score == 0.5
    with pytest.raises(ssggen.NotAchieved, match="ZeroDivisionError"):
        ssggen.search(lambda game: 1 / 0, states=4)


def test_steps_apply_in_their_order(program, walk):
    made = []
    for steps, words in [
        ({"stopping": "1/8", "condon": True}, "--stopping 1/8 --condon"),
        ({"condon": True, "stopping": "1/8"}, "--condon --stopping 1/8"),
    ]:
        made.append(ssggen.transform(walk, const={"N": 4}, output="new.tra", **steps))
        ours = files_in(".")
        program.run("transform", walk, "--const", "N=4", *words.split(), "-o", "new.tra")
        assert files_in(".") == ours
        assert made[-1] == ssggen.read("new.tra")
    assert made[0] != made[1]
    assert made[0].remarks[0].startswith("stopping=0.125 lowers the value")
    source = ssggen.read(walk, const="N=4")
    twice = ssggen.transform(source, {"permute": 1}, {"permute": 2})
    assert twice == ssggen.transform(ssggen.transform(source, permute=1), permute=2) != source


def test_steps_take_games(game, walk):
    def value(one):
        return ssggen.solve(one, exact=True).exact

    front = ssggen.read(walk, const="N=4")
    assert value(ssggen.transform(game, behind=front)) == Fraction(3, 5) / 4
    assert value(ssggen.transform(game, behind=walk, behind_const={"N": 3})) == Fraction(1, 5)
    assert value(ssggen.transform(front, around={"s": 2}, radius=1)) == Fraction(1, 2)
    bounded = ssggen.read(walk, "Pmax=? [F<=3 s=N]", const="N=4")
    assert value(ssggen.transform(bounded, unroll=True)) == Fraction(1, 8)
    with pytest.raises(TypeError, match="condom"):
        ssggen.transform(game, condom=True)
    with pytest.raises(ssggen.UsageError, match="no step"):
        ssggen.transform(game, condon=False)


def test_inspect_and_analyze_give_the_program_s_rows_and_pages(program, corpus):
    model = corpus.path / corpus[0]["model"]
    assert ssggen.inspect(model).rows == program.rows("inspect", model)
    inside = ssggen.inspect(model, sccs=True, slowest=2, html="ours.html", trace="ours.csv")
    words = ["--sccs", "--slowest", 2, "--html", "theirs.html", "--trace", "theirs.csv"]
    assert inside.rows == program.rows("inspect", model, *words)
    assert inside.html == Path("ours.html").read_text() == Path("theirs.html").read_text()
    assert Path("ours.csv").read_text() == Path("theirs.csv").read_text()
    assert len(pd.DataFrame(inside)) == len(inside.sccs) + 2
    report = ssggen.analyze(corpus, hardness=True)
    assert report.rows == program.rows("analyze", "small", "--hardness", "--html", "theirs.html")
    assert report.html == Path("theirs.html").read_text()
    both = ssggen.analyze({"in memory": corpus.games(), "on disk": corpus})
    assert both[:3] == both[3:]
    assert "in memory" in both.html
    assert "on disk" in both.html


def test_the_other_commands_write_the_program_s_files(program, walk):
    def same_files(words, call):
        before = files_in(".")
        assert program.run(*words.split()).returncode == 0
        theirs = files_in(".")
        assert theirs != before
        for path in theirs.keys() - before.keys():
            path.unlink()
        result = call()
        assert files_in(".") == theirs
        return result

    same_files(
        "convert walk.prism --const N=3 --names -o named.tra",
        lambda: ssggen.convert(walk, "named.tra", const="N=3", names=True),
    )
    paths = same_files(
        "--preset planted --states 3k --block-size 1k --seed 1 -o big.tra --certificate big.csv",
        lambda: ssggen.generate_files(
            "planted", "big.tra", states=3000, block_size=1000, seed=1, certificate="big.csv"
        ),
    )
    assert (paths[0], paths[-1]) == (Path("big.tra"), Path("big.csv"))
    game = ssggen.read(walk, const="N=5")
    solve = "solve walk.prism --const N=5 --values v.csv --certificate c.csv --html p.html"
    solution = same_files(
        solve, lambda: ssggen.solve(game, values="v.csv", certificate="c.csv", html="p.html")
    )
    assert untimed([solution.row]) == untimed(program.rows(*solve.split()))


def test_validate_has_the_program_s_findings(program, game):
    game.write("good.prism")
    Path("stuck.prism").write_text("mdp module m s : bool; [] !s -> (s'=true); endmodule")
    assert ssggen.validate("good.prism")
    found = ssggen.validate(["good.prism", "stuck.prism"])
    assert not found
    assert found[1]["findings"] == program.run("validate", "stuck.prism").stdout.splitlines()


@pytest.mark.filterwarnings("ignore:.* misses what was asked")
def test_no_command_replaces_an_input(walk, half):
    game = ssggen.read(walk, const="N=3")
    results = ssggen.compare(game, "bvi")
    results.write("saved.jsonl")
    before = files_in(".")
    for call in [
        lambda: ssggen.transform(game, condon=True, output=walk),
        lambda: ssggen.transform(game, condon=True).write(walk),
        lambda: ssggen.convert(walk, walk, const="N=3"),
        lambda: ssggen.search("bvi", from_=game, output=walk),
        lambda: ssggen.search("bvi", from_=game, steps=2).game.write(walk),
        lambda: ssggen.search("bvi", from_=walk, const="N=3", steps=2).game.write(walk),
        lambda: ssggen.generate(like=game, seed=1).write(walk),
        lambda: ssggen.generate(like=walk, const="N=3", seed=1).write(walk),
        lambda: ssggen.inspect(game, html=walk),
        lambda: ssggen.analyze([game], html="walk.props"),
        lambda: ssggen.solve(game, values=walk),
        lambda: ssggen.test(game, half, junit="half.sh"),
        lambda: ssggen.compare(game, half, journal="half.sh"),
        lambda: ssggen.compare(from_="saved.jsonl", html="saved.jsonl"),
        lambda: results.write(walk),
    ]:
        with pytest.raises(ssggen.UsageError, match="would replace"):
            call()
    assert files_in(".") == before


def test_pytest_does_not_collect_the_package_s_names():
    Path("test_user.py").write_text("from ssggen import *\ndef test_mine(): assert test\n")
    words = [sys.executable, "-m", "pytest", "-q", "-W", "error", "-p", "no:cacheprovider"]
    done = subprocess.run(words, capture_output=True, text=True)
    assert done.returncode == 0
    assert "1 passed" in done.stdout


@pytest.mark.parametrize(("end", "value"), [("min", 0.25), ("max", 0.75)])
def test_values_by_state_give_the_result_of_several_initial_states(end, value):
    with open("starts.prism", "w") as file:
        file.write("""dtmc module m x : [0..3];
            [] x<2 -> (1+2*x)/4:(x'=2) + (3-2*x)/4:(x'=3); [] x>=2 -> true;
            endmodule init x<2 endinit""")
    asked = f'filter({end}, P=? [ F x=2 ], "init")'
    [row] = ssggen.test("starts.prism", lambda _: [0.25, 0.75, 1, 0], property=asked)
    assert (row["verdict"], row["got"]) == ("ok", value)
    [row] = ssggen.test("starts.prism", lambda _: {0: 0.25}, property=asked, shrink=0)
    assert row["verdict"] == "no-result"

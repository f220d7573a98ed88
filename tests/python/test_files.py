import math
import re
from fractions import Fraction
from pathlib import Path

import pandas as pd
import pytest

import ssggen

# These two draw until a game is very hard, which takes a while.
QUICK_PRESETS = sorted(set(ssggen.presets()) - {"hard", "extreme"})


@pytest.mark.parametrize("preset", QUICK_PRESETS)
def test_a_preset_gives_the_program_s_file(program, preset):
    program.run("--preset", preset, "--states", 300, "--seed", 5, "-o", "theirs.prism")
    ssggen.generate(preset, states=300, seed=5).write("ours.prism")
    assert Path("ours.prism").read_text() == Path("theirs.prism").read_text()


@pytest.mark.parametrize(
    ("keywords", "words"),
    [
        ({"actions": (2, 3), "sinks": "5%"}, "--actions 2..3 --sinks 5%"),
        ({"actions": range(2, 4)}, "--actions 2..3"),
        ({"sinks": 1e1, "timeout": math.inf}, "--sinks 10"),
        ({"min_probability": 1e-5}, "--min-probability 0.00001"),
        ({"minimizer_share": Fraction(1, 3)}, "--minimizer-share 1/3"),
        ({"rewards": (0.5, 9), "objective": "F"}, "--rewards 0.5..9 --objective F"),
        ({"require": ["sccs>=3", "value<0.4"]}, "--require sccs>=3 --require value<0.4"),
        ({"features": {"unknown_pct": 30, "mecs": 2}}, "--features unknown_pct=30,mecs=2"),
    ],
)
def test_parameters_give_the_program_s_game(program, keywords, words):
    program.run(*words.split(), "--states", 200, "--seed", 3, "-o", "theirs.tra")
    game = ssggen.generate(states=200, seed=3, **keywords)
    assert game == ssggen.read("theirs.tra")
    assert game.command in Path("theirs.props").read_text()


def test_every_flag_of_the_generator_is_a_keyword(program):
    listed = program.run("generate", "--help").stdout
    assert len(ssggen.parameters()) > 30
    for keyword in ssggen.parameters():
        flag = "--" + keyword.replace("_", "-")
        assert flag in listed
        with pytest.raises(ssggen.Error, match=keyword + "=|nonsense"):
            ssggen.generate(**{keyword: "nonsense"}).write("game")


def test_like_and_count(program):
    program.run("--preset", "randomscc", "--states", 400, "--seed", 1, "-o", "model.prism")
    made = program.run("--like", "model.prism", "--states", 2000, "--seed", 2, "--count", 3)
    theirs = [ssggen.read(path) for path in made.stdout.split() if path.endswith(".prism")]
    assert len(theirs) == 3
    for like in ("model.prism", ssggen.read("model.prism")):
        assert ssggen.generate(like=like, states=2000, seed=2, count=3) == theirs


def test_a_drawn_seed_gives_the_game_again():
    game = ssggen.generate(states=50)
    assert ssggen.generate(states=50, seed=game.seed) == game, game.seed


@pytest.mark.parametrize("name", ["g.prism", "g.tra", "g.umb", "g.tra.gz", "ü \udcff.umb"])
def test_a_written_game_is_read_back(game, name):
    for _ in range(2):
        written = game.write(Path(name))
    assert written[0] == Path(name)
    assert all(path.exists() for path in written)
    assert ssggen.read(name) == game


def test_properties_constants_and_names(walk):
    game = ssggen.read(walk, const={"N": 7})
    assert ssggen.solve(game, exact=True).exact == Fraction(1, 7)
    assert game.valuation(game.initial_state) == {"s": 1}
    assert game.action_label(game.actions(game.initial_state)[0]) == "step"
    for asked, answer in [(2, 6), ("steps", 6), ("Pmin=? [G s<N]", Fraction(6, 7))]:
        assert ssggen.solve(ssggen.read(walk, asked, const="N=7"), exact=True).exact == answer
    never = ssggen.read(walk, "Rmax=? [F s=N]", const="N=7")
    assert ssggen.solve(never, exact=True).exact == math.inf
    assert ssggen.solve(ssggen.read(walk, "P>1/7 [F s=N]", const="N=7")).holds is False


def test_rows_go_into_a_data_frame(program, walk):
    games = list(ssggen.read_all(walk, const={"N": range(2, 9, 3)}, property="all"))
    rows = [ssggen.analyze(game) for game in games]
    assert rows == program.rows("analyze", walk, "--const", "N=2:3:8", "--property", "all")
    frame = pd.DataFrame(rows)
    assert frame["states"].tolist() == [3, 3, 6, 6, 9, 9]
    assert frame["avg_transitions"].dtype == float


def test_a_folder_goes_on_past_what_it_cannot_read(game):
    game.write("good.prism")
    Path("bad.prism").write_text("mdp module")
    Path("open.prism").write_text("mdp module m s : bool; [] true -> (s'=!s); endmodule")
    with pytest.warns(ssggen.GameWarning) as caught:
        good, unasked = ssggen.read_all(".")
    assert any("bad.prism is left out" in str(warning.message) for warning in caught)
    assert good == game
    assert ssggen.analyze(unasked)["unknown_pct"] is None
    with pytest.raises(ssggen.UsageError, match="open has no property"):
        ssggen.solve(unasked)


def test_no_file_of_the_user_s_is_lost(walk, game):
    before = [path.read_text() for path in (walk, Path("walk.props"))]
    with pytest.raises(ssggen.UsageError, match="would replace the input"):
        ssggen.read(walk, const="N=3").write(walk)
    with pytest.raises(ssggen.OutputError, match=r"walk\.props"):
        game.write("walk.tra")
    for name in (walk, "walk.props"):
        with pytest.raises(ssggen.UsageError, match="would replace a model"):
            ssggen.solve(game, certificate=True).certificate.write(name)
    assert [path.read_text() for path in (walk, Path("walk.props"))] == before


@pytest.mark.parametrize(
    ("kind", "call", "words"),
    [
        (ssggen.UsageError, lambda: ssggen.generate("randomsc"), "--preset randomsc"),
        (ssggen.UsageError, lambda: ssggen.generate(states=-1), "--states=-1"),
        (ssggen.UsageError, lambda: ssggen.generate(timeout=0), "--timeout 0"),
        (
            ssggen.NotAchieved,
            lambda: ssggen.generate(require="states<5", seed=1, tries=2),
            "--require states<5 --seed 1 --tries 2",
        ),
        (ssggen.InputError, lambda: ssggen.read("absent.prism"), "solve absent.prism"),
        (ssggen.InputError, lambda: ssggen.read("walk.prism"), "solve walk.prism"),
        (
            ssggen.OutputError,
            lambda: ssggen.generate(seed=1).write("walk.prism/g.tra"),
            "--seed 1 -o walk.prism/g.tra",
        ),
        (
            ssggen.UsageError,
            lambda: ssggen.solve(ssggen.generate(seed=1), "bvi", exact=True),
            "solve walk.prism --algorithm bvi --exact",
        ),
    ],
)
def test_errors_have_the_program_s_words(program, walk, kind, call, words):
    with pytest.raises(kind) as caught:
        call()
    theirs = re.sub("^ssggen: ", "", program.run(*words.split()).stderr)
    for flags, keywords in [
        ("--const N=...", 'const={"N": ...}'),
        ("--exact", "exact=True"),
        *((f"--{name}", f"{name}=") for name in ("states", "timeout", "tries")),
    ]:
        theirs = theirs.replace(flags, keywords)
    assert theirs == f"{caught.value}\n"

import copy
import pickle
from fractions import Fraction
from pathlib import Path

import pytest

import ssggen

MODEL = """mdp const int N = 4;
module m s : [0..N] init 1; done : bool;
  [step] s>0 & s<N -> 1/3:(s'=s+1) + 2/3:(s'=s-1);
  [jump] s>0 & s<N -> pow(0.5, 0.5):(s'=0) + 1-pow(0.5, 0.5):(s'=N);
  [end] s=0 | s=N -> (done'=true);
endmodule
label "top" = s=N;
rewards "steps" [step] true : 1/7; s=2 : 3; endrewards
rewards "other" [jump] true : 5; endrewards
rewards "broken" true : 1/(s-1); endrewards
"""
ATTRIBUTES = ["name", "constants", "seed", "command", "known_value", "remarks", "property"]
ATTRIBUTES += ["objective", "discount", "step_bound", "is_complemented", "is_rounded"]
ATTRIBUTES += ["initial_states"]


def through_a_pickle(value):
    return pickle.loads(pickle.dumps(value))


def all_about(game):
    answer = ssggen.solve(game, exact=True)
    return (
        [getattr(game, name) for name in ATTRIBUTES],
        [(game.choices(s), game.valuation(s), game.state_reward(s)) for s in game.states],
        [(game.action_label(a), game.action_reward(a)) for a in range(game.action_count)],
        (answer.exact, answer.holds, answer.value_max, answer.values.tolist()),
    )


def written(game, name):
    return [path.read_bytes() for path in game.write(name, names=True)]


@pytest.mark.filterwarnings("ignore::ssggen.GameWarning")
@pytest.mark.parametrize(
    "asked",
    [
        'Pmax=? [ s!=2 U "top" ]',
        "Pmin=? [ G s<N ]",
        'Pmax=? [ s!=2 U[2,5] "top" ]',
        'P>=1/3 [ F "top" ]',
        'filter(max, Pmin=? [ F "top" ], s<3)',
        'filter(exists, s=3 & P>1/4 [ F "top" ], s>0)',
        'R{"steps"}max=? [ F done ]',
        'R{"other"}max=? [ C ]',
        'R{"steps"}max=? [ Cdiscount=9/11 ]',
        'R{"steps"}max=? [ C<=3 ]',
        'R{"steps"}max=? [ I=1 ]',
    ],
)
def test_a_pickle_keeps_all_of_a_game(asked):
    Path("m.prism").write_text(MODEL)
    game = ssggen.read("m.prism", asked)
    data = pickle.dumps(game)
    Path("m.prism").unlink()
    again = pickle.loads(data)
    assert game.is_rounded
    assert again == game
    assert all_about(again) == all_about(game)
    if game.step_bound is None:
        assert written(again, "out.tra") == written(game, "out.tra")
        assert b'"top"' in Path("out.lab").read_bytes()


def test_a_pickle_reads_the_side_files_that_the_game_has_not(walk):
    files = ssggen.convert(walk, "side.tra", const="N=3", names=True)
    data = pickle.dumps(ssggen.read("side.tra"))
    Path("side.sta").write_text("nonsense")
    broken = through_a_pickle(ssggen.read("side.tra"))
    for path in files:
        path.unlink()
    assert pickle.loads(data).valuation(2) == {"s": 2}
    assert any(path.suffix == ".trew" for path in pickle.loads(data).write("new.tra"))
    with pytest.raises(ssggen.InputError, match=r"side\.sta"):
        broken.valuation(2)


@pytest.mark.parametrize("preset", ["planted", "grid", "bigmec"])
def test_a_generated_game_keeps_its_origin(preset):
    game = ssggen.generate(preset, states=60, seed=3)
    for again in (through_a_pickle(game), copy.deepcopy(game), copy.copy(game)):
        assert all_about(again) == all_about(game)
        assert written(again, "g.prism") == written(game, "g.prism")
        assert preset != "planted" or again.certificate.lower == game.certificate.lower
        again.name = "another"
        assert game.name != "another"


def test_a_pickled_game_still_guards_its_source(walk):
    with pytest.raises(ssggen.UsageError, match="would replace the input"):
        through_a_pickle(ssggen.read(walk, const="N=3")).write(walk)


def test_a_damaged_pickle_is_an_error(game):
    data = pickle.dumps(game)
    with pytest.raises(ssggen.InputError, match="damaged"):
        pickle.loads(data.replace(b"target", b"tarGet"))
    with pytest.raises(ssggen.InputError, match="another release"):
        pickle.loads(data.replace(b"ssggen bytes 1", b"ssggen bytes 0"))


def test_results_and_errors_pickle(game):
    builder = ssggen.GameBuilder()
    start, target, sink = builder.add_state("max"), builder.add_target(), builder.add_sink()
    tiny = Fraction(1, 3**12_000)
    builder.add_action(start, {target: 1 - tiny, sink: tiny})
    long = builder.build()
    solution = through_a_pickle(ssggen.solve(long, exact=True, certificate=True))
    assert copy.copy(solution).exact == copy.deepcopy(solution).exact == 1 - tiny
    assert through_a_pickle(ssggen.verify(long, solution.certificate)).lower == 1 - tiny
    failures = ssggen.fuzz(lambda _: 2, runs=1)
    assert failures
    assert through_a_pickle(failures) == failures
    for result in [
        ssggen.test(game, lambda _: 2),
        ssggen.compare(game, "bvi"),
        ssggen.inspect(game),
        ssggen.search("bvi", states=4, steps=1),
    ]:
        again = through_a_pickle(result)
        assert (type(again), again.rows, again.html) == (type(result), result.rows, result.html)
    with pytest.raises(ssggen.Timeout) as caught:
        ssggen.solve(ssggen.generate("haddad-monmege", size=26), "bvi", timeout=0.01)
    again = through_a_pickle(caught.value)
    assert (type(again), str(again)) == (ssggen.Timeout, str(caught.value))
    assert again.solution.upper == caught.value.solution.upper


@pytest.mark.parametrize("method", ["fork", "spawn"])
def test_a_pool_takes_games_and_gives_solutions_and_errors(python, method):
    done = python(f"""
        import functools, multiprocessing, warnings, ssggen
        warnings.simplefilter("ignore", DeprecationWarning)
        games = ssggen.generate(states=30_000, count=3, seed=1)
        here = [ssggen.solve(game, threads=4).value for game in games]
        with multiprocessing.get_context("{method}").Pool(2) as pool:
            there = pool.map(functools.partial(ssggen.solve, threads=3), games)
            print([solution.value for solution in there] == here)
            made = pool.apply(ssggen.generate, (), dict(states=30_000, seed=games[0].seed))
            print(made == games[0])
            try:
                pool.apply(ssggen.solve, (games[0], "bvi"), dict(exact=True))
            except ssggen.UsageError as error:
                print(str(error).split()[0])""")
    assert (done.returncode, done.stdout) == (0, "True\nTrue\nexact=True\n"), done.stderr

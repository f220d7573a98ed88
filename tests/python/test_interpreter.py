"""Nothing that a caller does may crash or block the interpreter."""

import threading
from concurrent.futures import ThreadPoolExecutor

import pytest

import ssggen

# Each takes minutes or more.
ENDLESS_CALLS = [
    "ssggen.generate(require='states<5', tries='1G')",
    "ssggen.solve(ssggen.generate('haddad-monmege', size=26), 'bvi')",
    "os.mkfifo('pipe.prism') or ssggen.read('pipe.prism')",
    "ssggen.fuzz(ssggen.solve, runs=10**12)",
    "ssggen.fuzz(lambda game: time.sleep(1e6), timeout=1e6)",
    "ssggen.test(ssggen.generate(seed=1), lambda game: time.sleep(1e6))",
    "ssggen.test(ssggen.generate(count=50, seed=1), 'sh -c \"sleep 600\" {model}')",
    "ssggen.compare(ssggen.generate('haddad-monmege', size=30), 'bvi', repeat=99)",
    "ssggen.search('bvi', states=9, steps=10**12)",
    "ssggen.corpus('paper', 'folder')",
]


@pytest.mark.parametrize("call", ENDLESS_CALLS)
def test_ctrl_c_ends_a_call_while_other_threads_run(python, call):
    done = python(f"""
        import os, signal, threading, time, ssggen
        signal.signal(signal.SIGINT, signal.default_int_handler)
        main = threading.get_ident()
        threading.Timer(0.5, signal.pthread_kill, [main, signal.SIGINT]).start()
        try:
            {call}
        except KeyboardInterrupt:
            print(ssggen.solve(ssggen.generate("bigmec", size=3), exact=True).exact)
        raise SystemExit(7)""")
    assert (done.returncode, done.stdout, done.stderr) == (7, "2/5\n", "")


@pytest.mark.parametrize("call", ENDLESS_CALLS)
def test_python_exits_while_a_daemon_is_in_a_call(python, call):
    done = python(f"""
        import os, threading, time, ssggen
        threading.Thread(target=lambda: {call}, daemon=True).start()
        time.sleep(0.3)
        print("done")""")
    assert (done.returncode, done.stdout, done.stderr) == (0, "done\n", "")


def test_threads_share_a_game_and_may_fuzz():
    game = ssggen.generate("randommec", states=2000, seed=1)
    with ThreadPoolExecutor(4) as pool:
        fuzzed = pool.submit(
            ssggen.fuzz, lambda _: threading.Event().wait(0.3), runs=1, timeout=0.05, shrink=0
        )
        values = set(pool.map(lambda _: ssggen.solve(game).value, range(12)))
    assert values == {ssggen.solve(game, threads=1).value}
    assert fuzzed.result()[0].verdict == "timeout"


def test_a_forked_process_can_work(python):
    done = python("""
        import multiprocessing, ssggen
        def value(seed):
            return ssggen.solve(ssggen.generate(states=30_000, seed=seed)).value
        here = [value(1), value(2)]
        with multiprocessing.get_context("fork").Pool(2) as pool:
            print(pool.map(value, [1, 2]) == here)""")
    assert (done.returncode, done.stdout) == (0, "True\n")


def test_any_argument_gives_a_result_or_an_exception(python):
    done = python(r"""
        import inspect, types, warnings
        from fractions import Fraction
        import numpy as np
        import ssggen

        warnings.simplefilter("ignore")
        game = ssggen.generate("planted", states=12, seed=1)
        game.write("g.prism")
        builder = ssggen.GameBuilder("F")
        builder.add_target()
        odd = [
            None, -1, 0, 2**32 - 1, 2**64, 10**400, float("nan"), float("inf"), 1e-320, 1j, "",
            "\0", "\ud800", "1e999999999", "{}", ".", b"\xff", [], [None], [[]], {None: None},
            {0: "1/0"},
            {2**32 - 2: 1}, range(0), object(), np.zeros((2, 2)), Fraction(1, 3), game, len,
            types.SimpleNamespace(numerator=1, denominator=0), ssggen.Game.__new__(ssggen.Game),
            ssggen.Certificate.__new__(ssggen.Certificate),
        ]
        calls = [
            (ssggen.generate, dict(states=12)),
            (ssggen.read, dict(path="g.prism")),
            (lambda path: list(ssggen.read_all(path)), dict(path="g.prism")),
            (ssggen.analyze, dict(game=game)),
            (ssggen.validate, dict(inputs="g.prism")),
            (ssggen.inspect, dict(game=game)),
            (ssggen.convert, dict(game=game, output="out.tra")),
            (ssggen.transform, dict(game=game, permute=1)),
            (lambda step: ssggen.transform(game, behind=step, around=step, radius=1), {}),
            (ssggen.test, dict(inputs=game, solver="bvi")),
            (ssggen.compare, dict(inputs=game, solver=len, artifact="never")),
            (ssggen.search, dict(against="bvi", states=4, steps=1, seconds=0.1)),
            (ssggen.classify, dict(game=game)),
            (ssggen.solve, dict(game=game)),
            (ssggen.solve, dict(game=game, algorithm="bvi")),
            (ssggen.verify, dict(game=game, certificate=game.certificate)),
            (ssggen.fuzz, dict(solver=ssggen.solve, runs=1, seconds=1, shrink=0)),
            (lambda answer: ssggen.fuzz(lambda _: answer, runs=1, shrink=0), {}),
            (lambda action: ssggen.fuzz(lambda g: (ssggen.solve(g).value, [action]), runs=1), {}),
            (ssggen.Certificate, dict(lower=[0], upper=[1], actions=[0])),
            (lambda bound: ssggen.verify(game, ssggen.Certificate([bound], [bound], [0])), {}),
            (ssggen.read_certificate, {}),
            (ssggen.GameBuilder, {}),
            (builder.add_state, {}),
            (builder.add_action, dict(state=0, outcomes={0: 1})),
            (lambda number: builder.add_action(0, {0: number}), {}),
            (builder.set_reward, dict(state=0, reward=1)),
            (builder.build, {}),
            (game.write, dict(path="out.umb")),
            (game.certificate.write, {}),
            (lambda other: game == other, {}),
        ]
        calls += [(getattr(game, name), {}) for name in (
            "actions transitions probability state_reward action_reward choices action_label "
            "valuation").split()]
        tried = 0
        for function, usual in calls:
            names = [name for name in inspect.signature(function).parameters]
            for name in names + (list(ssggen.parameters()) if function is ssggen.generate else []):
                for value in odd:
                    tried += 1
                    try:
                        function(**{**usual, name: value})
                    except Exception:
                        pass
        print(tried > 4000)""")
    assert (done.returncode, done.stdout) == (0, "True\n"), done.stderr

import itertools
import runpy
import sys
import threading

import numpy as np
import pytest

import ssggen


def small_fuzz(solver, **options):
    return ssggen.fuzz(solver, **{"runs": 60, "seed": 1, "without": "large", **options})


def test_the_example_fails_on_a_few_states_and_passes_once_mended(root, capsys):
    runpy.run_path(str(root / "examples/value_iteration.py"), run_name="__main__")
    printed = capsys.readouterr().out
    assert printed.startswith("wrong on a game of 3 states")
    assert printed.endswith("failures once mended: []\n")
    assert printed in (root / "docs/python.md").read_text()


@pytest.mark.parametrize(
    "form",
    [
        lambda found: found,
        lambda found: found.value,
        lambda found: np.array(found.value),
        lambda found: found.values,
        lambda found: found.values.tolist(),
        lambda found: tuple(found.values),
        lambda found: dict(enumerate(found.values)),
        lambda found: (found.values, found.actions),
        lambda found: [found.values, None],
        lambda found: (found.value, dict(enumerate(found.actions))),
    ],
)
def test_a_right_answer_passes_in_each_form(form):
    assert small_fuzz(lambda game: form(ssggen.solve(game)), with_="until,rewards") == []


def test_thresholds_and_safety_come_if_asked():
    asked = []

    def solver(game):
        asked.append(game)
        found = ssggen.solve(game)
        return found.value if found.holds is None else found.holds

    assert small_fuzz(solver) == []
    assert len(asked) == 60
    assert not any(game.is_complemented for game in asked)
    assert small_fuzz(solver, with_=["safety", "thresholds"]) == []
    assert any(game.is_complemented for game in asked)
    assert any("=?" not in game.property for game in asked)


def spoil_the_last_state(game):
    values = ssggen.solve(game).values.copy()
    if game.initial_state != game.state_count - 1:
        values[-1] += 0.1
    return values


@pytest.mark.parametrize(
    ("solver", "verdict", "detail"),
    [
        (lambda game: ssggen.solve(game).value * 0.99, "wrong", "off by"),
        (spoil_the_last_state, "wrong-state", "state 1 has"),
        (lambda game: (ssggen.solve(game).values, [0] * game.state_count), "wrong-strategy", ""),
        (lambda game: (ssggen.solve(game).values, []), "no-result", "length 0 for 1 state"),
        (lambda game: None, "no-result", "it returned None"),
        (lambda game: "high", "no-result", "it returned 'high'"),
        (lambda game: float("nan"), "no-result", "NaN"),
        (lambda game: iter(int, 1), "no-result", "it returned"),
        (lambda game: sys.exit(0), "crash", "SystemExit"),
    ],
)
def test_a_fault_gets_its_verdict_and_a_small_game(solver, verdict, detail):
    [failure] = small_fuzz(solver, fail_fast=True)
    assert failure.verdict == verdict
    assert detail in failure.detail
    assert failure.game.state_count <= 4
    assert failure.lower <= ssggen.solve(failure.game, exact=True).exact <= failure.upper


def test_each_exception_is_a_crash_with_its_traceback(tmp_path):
    def solver(game):
        if game.state_count > 6:
            raise KeyError(f"{game.state_count} states")
        return 1 / 0 if game.state_count > 3 else ssggen.solve(game)

    first, *_, last = small_fuzz(solver)
    assert (first.game.state_count, last.game.state_count) == (4, 7)
    assert first.verdict == last.verdict == "crash"
    assert "ZeroDivisionError" in first.detail
    assert last.traceback.startswith(f'Traceback (most recent call last):\n  File "{__file__}"')
    assert str(last).endswith("KeyError: '7 states'")
    assert list(tmp_path.iterdir()) == []


def loops(game):
    while True:
        try:
            sum(range(100))
        except Exception:
            continue


def waits_for_ssggen(game):
    ssggen.generate(require="states<5", tries="1G")


@pytest.mark.parametrize("solver", [loops, waits_for_ssggen])
def test_a_function_that_never_ends_is_interrupted(solver):
    [failure] = small_fuzz(solver, runs=2, timeout=0.05, shrink=0)
    assert (failure.verdict, failure.runs) == ("timeout", 2)


def test_a_seed_gives_the_same_games_on_the_caller_s_thread():
    def games_of(**options):
        seen = []

        def solver(game):
            assert threading.current_thread() is threading.main_thread()
            seen.append(game)
            return ssggen.solve(game)

        assert small_fuzz(solver, **options) == []
        return seen

    assert games_of() == games_of() != games_of(seed=2)
    assert games_of(first=9, runs=1) == games_of()[8:9]


def test_a_report_is_written_if_asked():
    [failure] = small_fuzz(lambda game: 0.123, fail_fast=True, output="found")
    assert ssggen.read(failure.report / "game.tra") == failure.game
    assert ssggen.verify(failure.game, failure.report / "certificate.csv")


def test_a_failure_that_does_not_repeat_blames_no_disguise():
    calls = itertools.count(1)
    [failure] = small_fuzz(lambda game: 0.123 if next(calls) == 7 else ssggen.solve(game))
    assert (failure.run, failure.needs) == (7, [])
    assert "did not fail so when tried again" in failure.detail


def test_states_and_actions_may_be_floats():
    def as_floats(game):
        answer = ssggen.solve(game)
        actions = np.where(game.is_target, np.nan, answer.actions)
        return {float(state): value for state, value in enumerate(answer.values)}, actions

    assert ssggen.fuzz(as_floats, runs=30, without="large") == []
    halves = ssggen.fuzz(lambda game: (as_floats(game)[0], as_floats(game)[1] + 0.5), runs=5)
    assert [failure.verdict for failure in halves][:1] == ["no-result"]


def test_a_discount_that_every_run_has_is_no_cause():
    failures = ssggen.fuzz(lambda _: 1e9, runs=5, with_="discount", without="large")
    assert failures
    assert not any("discount" in failure.cause for failure in failures)

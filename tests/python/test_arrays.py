import itertools
from fractions import Fraction

import numpy as np
import pytest
import scipy.sparse

import ssggen


def random_mdp(seed, states=4, actions=3):
    rng = np.random.default_rng(seed)
    moves = rng.random((actions, states, states)) * (rng.random((actions, states, states)) < 0.6)
    moves[:, :, 0] += 0.01
    return moves / moves.sum(axis=2, keepdims=True), rng.normal(size=(states, actions))


def values_by_brute_force(moves, rewards, discount):
    states = np.arange(len(rewards))
    return np.max(
        [
            np.linalg.solve(
                np.eye(len(states)) - discount * moves[policy, states], rewards[states, policy]
            )
            for policy in map(list, itertools.product(range(len(moves)), repeat=len(states)))
        ],
        axis=0,
    )


def values_of(game):
    return ssggen.solve(game).values


def policy_iteration(moves, rewards, discount):
    states = np.arange(len(rewards))
    policy = np.zeros(len(states), dtype=int)
    while True:
        system = np.eye(len(states)) - discount * moves[policy, states]
        values = np.linalg.solve(system, rewards[states, policy])
        worth = rewards + discount * (moves @ values).T
        gains = worth.max(axis=1) > worth[states, policy] + 1e-11 * np.abs(values).max()
        if not gains.any():
            return values, policy
        policy[gains] = worth.argmax(axis=1)[gains]


@pytest.mark.parametrize("seed", range(10))
def test_every_layout_gives_the_values_of_brute_force(seed):
    moves, rewards = random_mdp(seed)
    states, actions = np.divmod(np.arange(12)[::-1], 3)
    pairs = moves[actions, states]
    listed = [scipy.sparse.coo_matrix(matrix) for matrix in moves]
    on_transitions = np.repeat(rewards.T[:, :, None], 4, axis=2)
    for arrays in [
        (moves, rewards),
        (moves.tolist(), rewards.tolist()),
        (np.asfortranarray(moves), np.asfortranarray(rewards)),
        (moves.transpose(1, 0, 2), rewards),
        (moves, on_transitions),
        (listed, rewards),
        (listed, on_transitions),
        (listed, [scipy.sparse.csc_matrix(matrix) for matrix in on_transitions]),
        (pairs, rewards[states, actions], states, actions),
        (scipy.sparse.lil_matrix(pairs), rewards[states, actions], states, actions),
    ]:
        game = ssggen.from_arrays(*arrays, discount=0.9)
        assert values_of(game) == pytest.approx(values_by_brute_force(moves, rewards, 0.9))


def test_states_may_come_first_in_a_matrix_or_a_list():
    moves, rewards = random_mdp(2)
    turned = moves.transpose(1, 0, 2)
    for arrays in [
        (turned, scipy.sparse.csr_matrix(rewards)),
        (turned.reshape(12, 4), rewards),
        (scipy.sparse.csr_matrix(turned.reshape(12, 4)), rewards),
        ([scipy.sparse.csr_matrix(matrix) for matrix in turned], rewards),
    ]:
        game = ssggen.from_arrays(*arrays, discount=0.9, layout="quantecon")
        assert values_of(game) == pytest.approx(values_by_brute_force(moves, rewards, 0.9))


def test_rewards_by_state_and_by_transition_and_minimizer():
    moves, rewards = random_mdp(0)
    by_state = np.repeat(rewards[:, :1], 3, axis=1)
    game = ssggen.from_arrays(moves, rewards[:, 0], discount="1/2", minimize=True, initial_state=2)
    assert ssggen.solve(game).value == pytest.approx(
        -values_by_brute_force(moves, -by_state, 0.5)[2]
    )
    earned = np.arange(48).reshape(3, 4, 4)
    expected = values_by_brute_force(moves, (moves * earned).sum(axis=2).T, 0.5)
    assert values_of(ssggen.from_arrays(moves, earned, discount=0.5)) == pytest.approx(expected)


def test_as_many_actions_as_states_need_a_layout():
    moves, rewards = random_mdp(1, states=3)
    expected = pytest.approx(values_by_brute_force(moves, rewards, 0.9))
    with pytest.warns(ssggen.GameWarning, match="layout="):
        assert values_of(ssggen.from_arrays(moves, rewards, discount=0.9)) == expected
    turned = moves.transpose(1, 0, 2)
    assert (
        values_of(ssggen.from_arrays(turned, rewards, discount=0.9, layout="quantecon")) == expected
    )


@pytest.mark.parametrize("layout", ["pymdptoolbox", "quantecon"])
@pytest.mark.parametrize("sparse", [False, True])
def test_arrays_come_back(layout, sparse):
    game = ssggen.generate(
        "random", states=30, minimizer_share=0, rewards="-5..5", discount=0.9, seed=1
    )
    arrays = game.to_arrays(layout, sparse=sparse)
    again = ssggen.from_arrays(*arrays, discount=game.discount)
    assert ssggen.solve(again, exact=True).exact == ssggen.solve(game, exact=True).exact
    if layout == "quantecon":
        assert again.action_count == game.action_count
    elif not sparse:
        assert policy_iteration(*arrays, 0.9)[0] == pytest.approx(values_of(game))


def test_files_as_numpy_saves_them(program):
    moves = np.array([[[0.1, 0.9], [0, 1]], [[1, 0], [0.3, 0.7]], [[1, 0], [1, 0]]])
    rewards = np.array([[4, 1, -3], [-2, -1, -9]])
    np.savez("plain.npz", P=moves, R=rewards, discount=0.5)
    np.savez_compressed("packed.npz", P=moves.astype(">f4"), R=rewards.astype("i1"), gamma=[0.5])
    np.savez(
        "quantecon.npz",
        Q=moves.transpose(1, 0, 2),
        R=np.where(rewards < -2, -np.inf, rewards),
        beta=0.5,
    )
    rows = program.rows("solve", ".", "--exact")
    assert len(rows) == 3 and len({row["exact"] for row in rows}) == 1
    assert rows[0]["value"] == pytest.approx(values_by_brute_force(moves, rewards, 0.5)[0])

    np.savez("bare.npz", P=moves, R=rewards)
    assert "has no array 'discount'" in program.run("solve", "bare.npz").stderr
    assert (
        program.rows("solve", "bare.npz", "--property", "Rmax=? [ Cdiscount=0.5 ]")[0]["value"]
        == rows[0]["value"]
    )
    np.savez("pickled.npz", P=np.array([scipy.sparse.eye(2)]), R=rewards)
    assert "Python objects" in program.run("solve", "pickled.npz").stderr


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda P, R: (P, R, 1.5), "above 0 and below 1"),
        (lambda P, R: (P, R, Fraction(3, 2)), "above 0 and below 1"),
        (lambda P, R: (P, R, None), "is negative, which needs a discount"),
        (lambda P, R: (P / 2, R, 0.9), "in action 0 of state 0, the probabilities sum to 0.5"),
        (lambda P, R: (P, R * np.nan, 0.9), "a reward is infinite or NaN"),
        (lambda P, R: (P, R.T, 0.9), r"R has the shape \(3, 4\)"),
        (lambda P, R: (P[:, :2], R, 0.9), r"P has the shape \(3, 2, 4\)"),
        (lambda P, R: (P, np.full_like(R, -np.inf), 0.9), "state 0 has no action"),
        (lambda P, R: ("text", R, 0.9), "P must be an array of numbers"),
    ],
)
def test_bad_arrays_are_named(change, message):
    moves, rewards, discount = change(*random_mdp(0))
    with pytest.raises(ssggen.UsageError, match=message):
        ssggen.from_arrays(moves, rewards, discount=discount)


def test_a_library_is_fuzzed_through_its_arrays():
    def fuzz(solver):
        return ssggen.fuzz(solver, with_="discount", model_type="mdp", without="large", runs=100)

    assert fuzz(lambda game: policy_iteration(*game.to_arrays(), game.discount)) == []
    failures = fuzz(lambda game: policy_iteration(*game.to_arrays(), min(game.discount, 0.99)))
    assert [failure.game.discount for failure in failures] == [0.999]


def test_a_library_may_answer_for_the_sink_that_the_arrays_add():
    added = []

    def iterate(game):
        moves, rewards = game.to_arrays()
        added.append(len(rewards) - game.state_count)
        values = [*ssggen.solve(game).values, *[0] * added[-1]]
        assert (rewards + (moves @ values).T).max(axis=1) == pytest.approx(values)
        return values, None

    assert ssggen.fuzz(iterate, model_type="mdp", without="large,disguises", runs=100) == []
    assert set(added) == {0, 1}


def test_a_builder_takes_a_discount():
    builder = ssggen.GameBuilder(discount=0.9)
    builder.add_action(builder.add_state("min"), {0: 1}, reward=-0.1)
    game = builder.build()
    assert (game.objective, game.discount) == ("Cdiscount", 0.9)
    solution = ssggen.solve(game, exact=True, certificate=True)
    assert solution.exact == -1
    assert ssggen.verify(game, solution.certificate).valid


def test_a_function_may_claim_bounds():
    def claims(game, shift):
        solution = ssggen.solve(game)
        return {"lower": solution.lower_bounds, "upper": solution.upper_bounds - shift}

    assert ssggen.fuzz(lambda game: claims(game, 0), runs=50) == []
    failures = ssggen.fuzz(lambda game: claims(game, 1e-9), runs=10)
    assert {failure.verdict for failure in failures} == {"unsound"}

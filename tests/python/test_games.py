import copy
import gc
import pickle
from fractions import Fraction
from xml.etree import ElementTree

import numpy as np
import pytest

import ssggen

ARRAYS = {
    "first_action": [0, 2, 4, 5, 6],
    "first_transition": [0, 1, 4, 5, 7, 8, 9],
    "successors": [1, 1, 2, 3, 0, 2, 3, 2, 3],
    "probabilities": [1, 0.5, 0.3, 0.2, 1, 0.9, 0.1, 1, 1],
    "is_maximizer": [True, False, True, True],
    "is_target": [False, False, True, False],
    "state_rewards": [0] * 4,
    "action_rewards": [0] * 6,
}


def coin(*chances):
    builder = ssggen.GameBuilder()
    start = builder.add_state("max")
    builder.add_action(start, {builder.add_target(): chance for chance in chances})
    return builder.build()


@pytest.mark.parametrize("name", ARRAYS)
def test_arrays_are_read_only(game, name):
    array = getattr(game, name)
    assert array.tolist() == ARRAYS[name]
    with pytest.raises(ValueError, match="read-only"):
        array[0] = 0
    with pytest.raises(ValueError, match="WRITEABLE"):
        array.flags.writeable = True


def test_a_game_cannot_be_changed(game):
    with pytest.raises(AttributeError, match="state_count"):
        game.state_count = 7
    game.name = "mine"
    assert ssggen.analyze(game)["name"] == "mine"


def test_views_share_their_memory_and_outlive_their_owner():
    game = ssggen.generate(states=50_000, seed=1)
    solution = ssggen.solve(game)
    views = [game.successors, solution.values]
    copies = [view.copy() for view in views]
    assert not any(view.flags.owndata for view in views)
    del game, solution
    gc.collect()
    ssggen.solve(ssggen.generate(states=50_000, seed=2))
    assert all(map(np.array_equal, views, copies))


def test_a_game_is_built_again_from_its_choices():
    game = ssggen.generate("randommec", states=60, seed=1, rewards=(1, 9))
    builder = ssggen.GameBuilder(game.objective)
    for state in game.states:
        if game.is_target[state]:
            builder.add_target()
        else:
            builder.add_state("max" if game.is_maximizer[state] else "min")
        builder.set_reward(state, game.state_reward(state))
        for action, outcomes in zip(game.actions(state), game.choices(state), strict=True):
            builder.add_action(state, outcomes, game.action_reward(action))
    assert builder.build(game.initial_state) == game
    assert game != ssggen.generate("randommec", states=60, seed=2, rewards=(1, 9))


def test_floats_are_read_as_in_a_file_and_fractions_stay_exact():
    assert coin(1 / 3, 1 / 3, 1 / 3).probability(0) == Fraction(1, 3)
    assert coin(np.float32(0.1), np.float64(0.9)).probability(0) == Fraction(1, 10)
    weights = np.random.default_rng(1).random(7)
    assert sum(coin(*weights / weights.sum()).choices(0)[0].values()) == 1
    tiny = Fraction(1, 7**6000)
    assert coin(tiny, 1 - tiny).probability(0) == tiny
    with pytest.warns(ssggen.GameWarning, match="normalised") as caught:
        coin(0.333333, 0.666666)
    assert caught[0].filename == __file__


@pytest.mark.parametrize(
    ("chances", "words"),
    [
        ((0.5, 0.4), "sum to 0.9"),
        ((Fraction(999_999, 1_000_000),), "sum to 999999/1000000"),
        ((-1, 2), "negative"),
        ((float("nan"),), "'nan' is no number"),
        ((float("inf"),), "infinite"),
        (("1/0",), "no number"),
    ],
)
def test_the_builder_names_what_is_wrong(chances, words):
    with pytest.raises(ssggen.UsageError, match=words):
        coin(*chances)


def test_a_reward_is_never_dropped():
    builder = ssggen.GameBuilder()
    with pytest.raises(ssggen.UsageError, match="a reward needs"):
        builder.set_reward(builder.add_sink(), 1)


def test_an_index_is_checked(game):
    with pytest.raises(IndexError, match="there is no state 4"):
        game.actions(4)
    with pytest.raises(IndexError, match="there is no transition -1"):
        game.probability(-1)


def test_a_small_game_draws_itself(game):
    svg = ElementTree.fromstring(game._repr_svg_())
    texts = [element.text for element in svg.iter("{http://www.w3.org/2000/svg}text")]
    assert sorted(texts) == ["0", "0.1", "0.2", "0.3", "0.5", "0.9", "1", "2", "3"]
    assert svg[0].text == game.property
    assert "nan" not in coin(1).svg()
    assert ssggen.generate(states=31, seed=1)._repr_svg_() is None


def test_copies_and_pickles(game):
    assert copy.deepcopy(game) == game
    for protocol in range(pickle.HIGHEST_PROTOCOL + 1):
        solution = pickle.dumps(ssggen.solve(game, certificate=True), protocol)
        assert ssggen.verify(game, pickle.loads(solution).certificate)
        assert pickle.loads(pickle.dumps(game, protocol)) == game

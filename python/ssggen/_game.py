"""The game that all else makes, reads or solves."""

from __future__ import annotations

from fractions import Fraction
from functools import cached_property
from pathlib import Path
from typing import Any, Literal, TypeAlias, get_args

import numpy as np
from numpy.typing import NDArray

from . import _native
from ._arrays import Layout, arrays_in
from ._certificates import Certificate
from ._errors import UsageError
from ._flags import PathLike, counted, encoded, flags, path_of, switches
from ._keywords import keeps_own_texts
from ._pickling import packed, unpacked

# In the order of the C++ enumeration.
Objective: TypeAlias = Literal["reachability", "F", "Fc", "Cdiscount", "bounded", "C<=k", "I=k"]


class Game:
    """A model with a property, from `generate`, `read` or a `GameBuilder`.

    States, actions and transitions are each numbered from 0 through the whole game. Every state
    has an action. An action's successors are distinct, and its exact probabilities sum to 1.
    A game never changes, and its arrays are read-only.
    """

    name: str = "game"
    constants: str = ""
    """Those that it was read with, such as `N=10`."""
    seed: int | None = None
    """For a random game: with the same parameters, it gives this game again."""
    command: str | None = None
    """For a generated game: the command line that makes it."""
    known_value: Fraction | None = None
    """For `planted` and the families, whose value is known without solving."""
    certificate: Certificate | None = None
    """For `planted`."""
    remarks: tuple[str, ...] = ()
    """From `transform`: for each step that may change the value, by how much."""

    _handle: _native.Game
    _sources: tuple[str, ...] | None = None
    """The files that it was read or derived from, which no output may replace."""
    _group: str = ""
    _comments: tuple[str, ...] = ()
    _format: str | None = None
    _arrays_have_sink = False

    def __init__(self) -> None:
        raise TypeError("a Game comes from ssggen.generate, ssggen.read or ssggen.GameBuilder")

    @classmethod
    def _of(cls, native: _native.Game, **attributes: object) -> Game:
        game = cls.__new__(cls)
        vars(game).update(attributes, _handle=native)
        return game

    def _with_property(self) -> _native.Game:
        if not self.property:
            raise UsageError(f"{self.name} has no property that ssggen can answer; give a property")
        return self._handle

    @cached_property
    def state_count(self) -> int:
        return self._handle.state_count()

    @cached_property
    def action_count(self) -> int:
        return self._handle.action_count()

    @cached_property
    def transition_count(self) -> int:
        return self._handle.transition_count()

    @cached_property
    def states(self) -> range:
        return range(self.state_count)

    @cached_property
    def initial_states(self) -> tuple[int, ...]:
        return tuple(self._handle.initial_states())

    @cached_property
    def initial_state(self) -> int:
        """The first of the initial states."""
        return self.initial_states[0]

    @cached_property
    def property(self) -> str:
        """The property, in PRISM's language. Empty if the model has none."""
        return self._handle.property()

    @cached_property
    def objective(self) -> Objective:
        """For rewards, a play that misses the targets counts as infinite (F) or its total (Fc)."""
        objective: Objective = get_args(Objective)[self._handle.objective()]
        return objective

    @cached_property
    def discount(self) -> float:
        """The nearest float; 1 for an objective without one. `property` has it exactly."""
        return float(self._handle.discount())

    @cached_property
    def step_bound(self) -> int | None:
        """The last step that counts, if the property has a step bound."""
        return self._handle.step_bound()

    @cached_property
    def is_complemented(self) -> bool:
        """True if the property is to avoid the targets: its answer is 1 minus the value."""
        return self._handle.is_complemented()

    @cached_property
    def is_rounded(self) -> bool:
        """True if a number of the model had to be rounded, as an irrational one must be."""
        return self._handle.is_rounded()

    @cached_property
    def is_maximizer(self) -> NDArray[np.bool_]:
        """By state. Minimizer owns the others."""
        return self._handle.is_maximizer()

    @cached_property
    def is_target(self) -> NDArray[np.bool_]:
        """By state. A target may have actions that lead on."""
        return self._handle.is_target()

    @cached_property
    def first_action(self) -> NDArray[np.uint32]:
        """By state, and then `action_count`."""
        return self._handle.first_action()

    @cached_property
    def first_transition(self) -> NDArray[np.uint32]:
        """By action, and then `transition_count`."""
        return self._handle.first_transition()

    @cached_property
    def successors(self) -> NDArray[np.uint32]:
        """By transition."""
        return self._handle.successors()

    @cached_property
    def probabilities(self) -> NDArray[np.float64]:
        """By transition, each the nearest float. `probability` is exact."""
        return self._handle.probabilities()

    @cached_property
    def state_rewards(self) -> NDArray[np.float64]:
        """A step earns its state's reward plus its action's. All are 0 for reachability."""
        return self._handle.state_rewards()

    @cached_property
    def action_rewards(self) -> NDArray[np.float64]:
        return self._handle.action_rewards()

    def actions(self, state: int) -> range:
        return self._handle.actions(state)

    def transitions(self, action: int) -> range:
        return self._handle.transitions(action)

    def probability(self, transition: int) -> Fraction:
        return self._handle.probability(transition)

    def state_reward(self, state: int) -> Fraction:
        return self._handle.state_reward(state)

    def action_reward(self, action: int) -> Fraction:
        return self._handle.action_reward(action)

    def choices(self, state: int) -> list[dict[int, Fraction]]:
        """Each action of the state as `{successor: probability}`, as a `GameBuilder` takes it."""
        return [
            {
                int(self.successors[step]): self.probability(step)
                for step in self.transitions(action)
            }
            for action in self.actions(state)
        ]

    def action_label(self, action: int) -> str:
        """Empty if the model gives it none."""
        return self._handle.action_label(action)

    def valuation(self, state: int) -> dict[str, int]:
        """The model's variables in this state, if it has any. A Boolean is 0 or 1."""
        return self._handle.valuation(state)

    @keeps_own_texts
    def write(
        self,
        path: PathLike,
        *,
        format: str | None = None,
        model_type: str | None = None,
        rationals: bool = False,
        compress: str | None = None,
        force: bool = False,
        dialect: str | None = None,
        names: bool = False,
    ) -> list[Path]:
        """Writes the model and the files that go with it, and returns their paths, its own first.

        The options are those of `ssggen convert`. By default the extension gives the format.
        """
        options = flags(
            format=format or self._format, model_type=model_type, compress=compress, dialect=dialect
        )
        options |= switches(rationals=rationals, force=force, names=names)
        sources = None if self._sources is None else [encoded(file) for file in self._sources]
        written = _native.write(
            self._with_property(), path_of(path), self._comments, sources, options
        )
        return [Path(file) for file in written]

    def to_arrays(
        self, layout: Layout = "pymdptoolbox", *, sparse: bool = False
    ) -> tuple[Any, ...]:
        """`P` and `R` of an MDP or a chain with S states, and up to A actions in each.

        For pymdptoolbox, P is (A, S, S), or a list of A sparse matrices, and R is (S, A). A state
        with fewer actions repeats its last. For QuantEcon, P is (S, A, S), and a missing action has
        an infinite reward; or, if sparse, it gives P, R, s_indices and a_indices, a row an action.
        """
        arrays = arrays_in(self.write, layout, sparse)
        states = arrays[0].shape[-1] if layout == "quantecon" else len(arrays[1])
        self._arrays_have_sink = states > self.state_count
        return arrays

    def svg(self) -> str | None:
        """A drawing, or None beyond 30 states or 100 transitions. A grid's map goes up to 400.

        Maximizer's states are boxes, Minimizer's circles, a probabilistic action is a dot, and
        targets are green.
        """
        return self._handle.svg()

    def _repr_svg_(self) -> str | None:
        return self.svg()

    def __setattr__(self, name: str, value: object) -> None:
        if isinstance(getattr(Game, name, None), cached_property):
            raise AttributeError(
                f"a game's {name} cannot be changed; a GameBuilder makes new games"
            )
        super().__setattr__(name, value)

    def __repr__(self) -> str:
        sizes = f"{counted(self.state_count, 'state')}, {counted(self.action_count, 'action')}"
        return f"<Game {self.name}: {sizes}; {self.property or 'no property'}>"

    def __eq__(self, other: object) -> bool:
        """The same states, owners, targets, actions and numbers, in the same order."""
        if not isinstance(other, Game):
            return NotImplemented
        return self._handle.equals(other._handle)

    def __hash__(self) -> int:
        return hash((self.state_count, self.action_count, self.transition_count))

    def __copy__(self) -> Game:
        """The copy shares the states and actions, and can be given another `name`."""
        return Game._of(self._handle, **self._attributes())

    def __deepcopy__(self, memo: dict[int, Any]) -> Game:
        return self.__copy__()

    def __getstate__(self) -> tuple[bytes, dict[str, object]]:
        return self._handle.to_bytes(), packed(self._attributes())

    def __setstate__(self, state: tuple[bytes, dict[str, object]]) -> None:
        vars(self).update(unpacked(state[1]), _handle=_native.game_from_bytes(state[0]))

    def _attributes(self) -> dict[str, object]:
        """Those that do not come from the handle."""
        return {
            name: value
            for name, value in vars(self).items()
            if name != "_handle" and not isinstance(getattr(Game, name, None), cached_property)
        }

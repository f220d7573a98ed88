"""Proofs of bounds on a game's values."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from fractions import Fraction
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _native
from ._errors import UsageError
from ._flags import Number, PathLike, counted, path_of
from ._keywords import keeps_own_texts


class Certificate:
    """Two bounds and an action for each state. `verify` says whether they are a proof.

    They are about reaching a target, also for a complemented game. A float stands for the decimal
    that Python prints, an infinite bound is `math.inf`, and an action that is None is the first.
    """

    def __init__(
        self,
        lower: Iterable[Number] | Mapping[int, Number],
        upper: Iterable[Number] | Mapping[int, Number],
        actions: Iterable[int | None] | Mapping[int, int | None],
    ) -> None:
        chosen = [0 if action is None else action for action in _in_order(actions)]
        self._handle = _native.Certificate(_in_order(lower), _in_order(upper), chosen)

    @classmethod
    def _of(cls, native: _native.Certificate) -> Certificate:
        certificate = cls.__new__(cls)
        certificate._handle = native
        return certificate

    @cached_property
    def lower(self) -> tuple[Fraction | float, ...]:
        return self._handle.lower()

    @cached_property
    def upper(self) -> tuple[Fraction | float, ...]:
        return self._handle.upper()

    @cached_property
    def actions(self) -> NDArray[np.uint32]:
        """Each counted from 0 among its state's."""
        return self._handle.actions()

    @keeps_own_texts
    def write(self, path: PathLike) -> None:
        """As the CSV that `ssggen verify` reads."""
        self._handle.write(path_of(path))

    def __getstate__(self) -> bytes:
        return self._handle.to_bytes()

    def __setstate__(self, state: bytes) -> None:
        self._handle = _native.certificate_from_bytes(state)

    def __repr__(self) -> str:
        return f"<Certificate for {counted(len(self.actions), 'state')}>"


@keeps_own_texts
def read_certificate(path: PathLike) -> Certificate:
    return Certificate._of(_native.read_certificate(path_of(path)))


def _in_order(by_state: Iterable[Any]) -> list[Any]:
    if not isinstance(by_state, Mapping):
        return list(by_state)
    try:
        return [by_state[state] for state in range(len(by_state))]
    except KeyError as error:
        raise UsageError(f"the dictionary has no entry for state {error}") from None

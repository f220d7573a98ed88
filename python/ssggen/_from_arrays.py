"""Games from the arrays of pymdptoolbox and QuantEcon."""

from __future__ import annotations

import re
import tempfile
import warnings
from pathlib import Path
from typing import Any

import numpy as np

from ._arrays import Layout, named_arrays
from ._errors import InputError, UsageError
from ._flags import Number
from ._game import Game
from ._reading import read


def from_arrays(
    P: Any,
    R: Any,
    s_indices: Any = None,
    a_indices: Any = None,
    *,
    discount: Number | None = None,
    layout: Layout | None = None,
    initial_state: int = 0,
    minimize: bool = False,
) -> Game:
    """An MDP from its arrays, in any form that `Game.to_arrays` gives.

    R may also be by state, or have the shape of P. Without a discount, or with 1, the game asks for
    the total reward. `layout` matters if there are as many actions as states, or P is one matrix.
    """
    arrays = named_arrays(P, R, (s_indices, a_indices), layout)
    arrays |= {"initial_state": np.array(initial_state), "minimize": np.array(minimize)}
    text = None
    if discount is None or isinstance(discount, (int, float, np.number)) or discount == 1:
        arrays["discount"] = np.array(1 if discount is None else discount)
    else:
        text = f"R{'min' if minimize else 'max'}=? [ Cdiscount={discount} ]"
    with tempfile.TemporaryDirectory() as folder, warnings.catch_warnings(record=True) as issued:
        warnings.simplefilter("always")
        path = Path(folder) / "arrays.npz"
        np.savez(path, **arrays)
        try:
            game = read(path, property=text)
        except InputError as error:
            raise UsageError(str(error).removeprefix(f"{path}: ")) from None
    for warning in issued:
        message = str(warning.message).removeprefix(f"{path}: ")
        # Floats seldom sum to exactly 1.
        if not re.search("sum to 1 [+-] ", message):
            warnings.warn(message, warning.category, stacklevel=2)
    return Game._of(game._handle, name="arrays")

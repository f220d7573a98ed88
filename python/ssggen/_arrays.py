"""MDPs as the arrays of pymdptoolbox and QuantEcon. They pass through the format `npz`."""

from __future__ import annotations

import importlib
import tempfile
import warnings
from collections.abc import Callable
from pathlib import Path
from typing import Any, Literal, TypeAlias, get_args

import numpy as np

from ._errors import GameWarning, UsageError

Layout: TypeAlias = Literal["pymdptoolbox", "quantecon"]


def arrays_in(write: Callable[..., object], layout: Layout, sparse: bool) -> tuple[Any, ...]:
    _require_layout(layout)
    dialect = "sparse" if sparse else "quantecon" if layout == "quantecon" else None
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "game.npz"
        try:
            write(path, format="npz", dialect=dialect)
        except UsageError as error:
            raise UsageError(str(error).replace('dialect="sparse"', "sparse=True")) from None
        with np.load(path) as archive:
            arrays = dict(archive)
    if not sparse:
        return arrays["Q" if layout == "quantecon" else "P"], arrays["R"]

    parts = arrays["P_data"], arrays["P_indices"], arrays["P_indptr"]
    moves = _scipy_sparse().csr_matrix(parts, shape=tuple(arrays["P_shape"]))
    if layout == "quantecon":
        return moves, arrays["R"], arrays["s_indices"], arrays["a_indices"]
    counts = np.bincount(arrays["s_indices"])
    firsts = np.cumsum(counts) - counts
    rows = firsts[:, None] + np.minimum(np.arange(counts.max()), counts[:, None] - 1)
    return [moves[of_action] for of_action in rows.T], arrays["R"][rows]


def named_arrays(
    moves: Any, rewards: Any, indices: tuple[Any, Any], layout: Layout | None
) -> dict[str, Any]:
    """As an `npz` file has them."""
    if layout is not None:
        _require_layout(layout)
    given = zip(("s_indices", "a_indices"), indices, strict=True)
    arrays = {name: _dense(name, numbers) for name, numbers in given if numbers is not None}
    if len(arrays) == 1:
        raise UsageError("s_indices and a_indices go together, and a discount needs discount=")
    if not _is_sparse(moves):
        dense = _dense("P", moves)
        return arrays | {_name_of(dense.shape, layout): dense, "R": _dense("R", rewards)}

    rows = _stacked(moves)
    is_list = not hasattr(moves, "tocsr")
    name = _name_of((len(moves), *np.shape(moves[0])) if is_list else rows.shape, layout)
    arrays |= {f"{name}_data": rows.data, f"{name}_indices": rows.indices}
    arrays |= {f"{name}_indptr": rows.indptr, f"{name}_shape": np.array(rows.shape)}
    if not _is_sparse(rewards):
        return arrays | {"R": _dense("R", rewards)}
    earned = _stacked(rewards)
    if earned.shape != rows.shape:
        return arrays | {"R": _dense("R", rewards)}
    entries = rows.tocoo()
    return arrays | {"R_data": np.asarray(earned[entries.row, entries.col]).ravel()}


def _require_layout(layout: str) -> None:
    if layout not in get_args(Layout):
        raise UsageError(f"the layout is 'pymdptoolbox' or 'quantecon', not {layout!r}")


def _scipy_sparse() -> Any:
    try:
        return importlib.import_module("scipy.sparse")
    except ImportError:
        raise UsageError("sparse arrays need SciPy, which is not installed") from None


def _is_sparse(array: Any) -> bool:
    """True for a sparse matrix, and for a list with one."""
    is_list = isinstance(array, (list, tuple)) or getattr(array, "dtype", None) == np.dtype(object)
    return any(hasattr(part, "tocsr") for part in (array if is_list else [array]))


def _stacked(array: Any) -> Any:
    sparse = _scipy_sparse()
    parts = [array] if hasattr(array, "tocsr") or np.ndim(array[0]) == 1 else array
    try:
        rows = sparse.vstack([sparse.csr_matrix(part) for part in parts], format="csr")
    except ValueError as error:
        raise UsageError(f"the matrices of a list must have one shape: {error}") from None
    rows.sum_duplicates()
    return rows


def _dense(name: str, array: Any) -> Any:
    if hasattr(array, "toarray"):
        array = array.toarray()
    elif _is_sparse(array):
        array = [_dense(name, part) for part in array]
    try:
        is_of_objects = getattr(array, "dtype", None) == np.dtype(object)
        numbers = np.asarray(array.tolist() if is_of_objects else array)
        if numbers.dtype.kind not in "biufO":
            raise TypeError(f"it has the type {numbers.dtype}")
        # A float of 32 bits stays one, so that its 0.1 is read as a tenth.
        return numbers if numbers.dtype == np.float32 else numbers.astype(float)
    except (TypeError, ValueError) as error:
        raise UsageError(f"{name} must be an array of numbers: {error}") from None


def _name_of(shape: tuple[int, ...], layout: Layout | None) -> str:
    """That of P in a file, which tells the layouts apart."""
    if len(shape) == 3 and layout is not None:
        if shape[2] != shape[0 if layout == "quantecon" else 1]:
            wanted = "(S, A, S)" if layout == "quantecon" else "(A, S, S)"
            raise UsageError(f"P has the shape {shape}, and {layout} has {wanted}")
    elif len(shape) == 3 and shape[0] == shape[1] == shape[2] > 1:
        message = "P has as many actions as states, and is read as (A, S, S); give layout= to say"
        warnings.warn(message, GameWarning, stacklevel=4)
    has_states_first = len(shape) == 3 and shape[0] == shape[2] != shape[1]
    return "Q" if layout == "quantecon" or has_states_first else "P"

"""What the commands return: rows for a data frame, and a page for a notebook."""

from __future__ import annotations

import html
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any, TypeAlias, overload

from ._errors import warn
from ._flags import counted
from ._keywords import in_keywords

Row: TypeAlias = "dict[str, Any]"


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Rows(Sequence[dict[str, Any]]):
    """A command's rows, as its `--json` prints them. `pandas.DataFrame` takes it as it is."""

    rows: list[Row]
    summary: str
    """What the command prints for people."""
    html: str
    """The page of `html=`; empty if the command has none."""
    notes: list[str]
    """The advice and other remarks that the command prints beside its results."""
    left_out: list[str]
    """Why, for each game that has no row."""

    @overload
    def __getitem__(self, index: int) -> Row: ...

    @overload
    def __getitem__(self, index: slice) -> list[Row]: ...

    def __getitem__(self, index: int | slice) -> Row | list[Row]:
        return self.rows[index]

    def __len__(self) -> int:
        return len(self.rows)

    def __iter__(self) -> Iterator[Row]:
        return iter(self.rows)

    def __repr__(self) -> str:
        text = self.summary.strip() or f"<{type(self).__name__}: {counted(len(self), 'row')}>"
        return "\n".join([*self.notes, text])

    def _repr_html_(self) -> str | None:
        """In a frame, so that the page's style and scripts cannot reach the notebook."""
        if not self.html:
            return None
        notes = "".join(
            f'<pre style="white-space:pre-wrap">{html.escape(note)}</pre>' for note in self.notes
        )
        height = 600 if "<svg" in self.html else min(600, 350 + 24 * self.html.count("<tr"))
        return (
            f'{notes}<div style="height:{height}px;resize:vertical;overflow:hidden">'
            f'<iframe title="ssggen" sandbox="allow-scripts" srcdoc="{html.escape(self.html)}" '
            'style="width:100%;height:100%;border:0"></iframe></div>'
        )


def settled(fields: dict[str, Any]) -> dict[str, Any]:
    """The fields of `Rows` from those of the native module. Warns of the games left out."""
    for line in fields.pop("errors"):
        warn(line)
    return fields | {name: list(map(in_keywords, fields[name])) for name in ("notes", "left_out")}

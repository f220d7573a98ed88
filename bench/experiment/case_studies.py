"""Prints a list of the case studies in a list of models, with paths that hold from any folder."""

import csv
import sys
from pathlib import Path


def main() -> None:
    listing = Path(sys.argv[1]).resolve()
    with listing.open(newline="", encoding="utf-8-sig") as file:
        rows = list(csv.DictReader(file))
    # The reference games have other models too.
    studies = [row for row in rows if row["model"].startswith("case-studies/")] or rows
    columns = ["name", "model", "property", "constants"]
    writer = csv.DictWriter(sys.stdout, columns, extrasaction="ignore")
    writer.writeheader()
    writer.writerows({**row, "model": listing.parent / row["model"]} for row in studies)


if __name__ == "__main__":
    main()

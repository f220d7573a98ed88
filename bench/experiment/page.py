"""Rewrites the marked blocks and the plot of paper.md: page.py RESULTS_FOLDER DOCS_FOLDER."""

import json
import math
import re
import shutil
import subprocess
import sys
from collections.abc import Iterable, Sequence
from pathlib import Path
from statistics import correlation, median
from typing import Any

from trees import Example, fitted, right_when_held_out

Row = dict[str, Any]
# A game's rows, by algorithm.
Game = dict[str, Row]

GEOMETRIES = ["grid", "queues", "clusters", "condon"]
OF_THE_PAPER = ["Random", "Handcrafted", "Case studies"]
# `vi` is unsound, and `auto` and `lp-si` do not count their work alike.
SOUND = ["bvi", "ovi", "wp", "si", "ptvi", "ptbvi"]


def rows_in(path: Path) -> list[Row]:
    return [json.loads(line) for line in path.read_text().splitlines()]


def group_of(row: Row) -> str:
    family = row["family"].split()[0]
    if row["set"] == "paper":
        return "Random" if family == "paper-random" else "Handcrafted"
    if row["set"] == "structured":
        return f"`{family}`" if family in GEOMETRIES else "`ladder`, `friedmann`"
    return "`cover`" if row["set"] == "cover" else "Case studies"


def grouped_games(rows: list[Row]) -> dict[str, list[Game]]:
    games: dict[int, Game] = {}
    for row in rows:
        games.setdefault(row["place"], {})[row["algorithm"]] = row
    groups: dict[str, list[Game]] = {}
    for game in games.values():
        groups.setdefault(group_of(game["bvi"]), []).append(game)
    return groups


def table(rows: Iterable[Sequence[object]]) -> str:
    head, *body = rows
    lines = [head, ["---"] * len(head), *body]
    return "\n".join("| " + " | ".join(map(str, line)) + " |" for line in lines)


def solved(games: list[Game], *algorithms: str) -> list[Game]:
    return [game for game in games if all(game[name]["verdict"] == "ok" for name in algorithms)]


def figure(row: Row, metric: str) -> float:
    return float(row.get(metric) or row["counters"][metric])


def ratio(games: list[Game], algorithm: str, other: str, metric: str = "solve_seconds") -> str:
    ratios = [
        figure(game[algorithm], metric) / figure(game[other], metric)
        for game in solved(games, algorithm, other)
    ]
    if not ratios:
        return "-"
    return f"{median(ratios):.2f}" if median(ratios) < 10 else f"{median(ratios):.0f}"


def ratio_table(groups: dict[str, list[Game]], names: list[str], algorithms: list[str]) -> str:
    def cell(games: list[Game], algorithm: str) -> str:
        other = algorithm.split("+")[0] if "+" in algorithm else "bvi"
        count = len(solved(games, algorithm))
        has_ratio = algorithm != other and count > 0
        return f"{count}; {ratio(games, algorithm, other)}" if has_ratio else str(count)

    head = ["Algorithm", *(f"{name} ({len(groups[name])})" for name in names)]
    body = [[f"`{each}`", *(cell(groups[name], each) for name in names)] for each in algorithms]
    return table([head, *body])


def claims_table(groups: dict[str, list[Game]]) -> str:
    games = [game for name in OF_THE_PAPER for game in groups[name]]
    random = groups["Random"]

    def counts(algorithm: str, key: str, value: str) -> str:
        return ", ".join(
            f"{sum(game[algorithm][key] == value for game in groups[name])} of {len(groups[name])}"
            for name in OF_THE_PAPER
        )

    def ratios(algorithm: str) -> str:
        plain = algorithm.split("+")[0]
        return ", ".join(ratio(groups[name], algorithm, plain) for name in OF_THE_PAPER)

    def checks(algorithm: str) -> str:
        counters = [game[algorithm]["counters"] for game in solved(games, algorithm)]
        failed = [each["failed_local_checks"] for each in counters]
        total = sum(each["local_checks"] for each in counters)
        return (
            f"Throughout {failed.count(0)} of {len(failed)} games; "
            f"{sum(failed):,} of {total:,} checks fail"
        )

    def verified_at_once(name: str) -> str:
        phases = [
            game["ovi"]["counters"]["verification_phases"] for game in solved(groups[name], "ovi")
        ]
        return f"{phases.count(1)} of {len(phases)}"

    def time_of(row: Row) -> str:
        return f"{row['solve_seconds']:.2f} s" if row["verdict"] == "ok" else str(row["verdict"])

    three = ["bvi", "ovi", "wp"]
    common = solved(games, *three)
    totals = [
        f"{each.upper()} {sum(game[each]['solve_seconds'] for game in common):.0f} s"
        for each in three
    ]
    chains = [
        f"{game['bvi']['features']['states']:,} states: "
        + ", ".join(f"{each.upper()} {time_of(game[each])}" for each in ["ptbvi", "wp", "bvi"])
        for game in groups["Handcrafted"]
        if game["bvi"]["family"] == "scc-trees" and game["bvi"]["parameters"].get("sccs", 5) == 5
    ]
    return table(
        [
            ["Claim", "The paper", "Here"],
            [
                "How often is the naive stop wrong?",
                "On two random models, haddad-monmege and MulMec",
                f"On {counts('vi', 'verdict', 'wrong')}",
            ],
            [
                "BVI, OVI or WP?",
                "Much alike; WP has the least total time",
                f"On the {len(common)} games that all three solve: {', '.join(totals)}. "
                f"On random games WP takes {ratio(random, 'wp', 'bvi', 'iterations')} "
                "of BVI's iterations.",
            ],
            [
                "Gauss-Seidel (G)",
                "Mostly faster, by up to 4 times",
                f"BVI takes {ratios('bvi+gauss-seidel')} of its time, and on random games "
                f"{ratio(random, 'bvi+gauss-seidel', 'bvi', 'iterations')} of its iterations",
            ],
            [
                "Deflating every 100 iterations (D)",
                "Mostly worse",
                f"BVI takes {ratios('bvi+deflate-every=100')} of its time",
            ],
            [
                "Topological order (T)",
                "Often much worse for BVI; often helps OVI",
                f"BVI stalls on {counts('bvi+topological', 'detail', 'it stalls')}. "
                f"OVI takes {ratios('ovi+topological')} of its time.",
            ],
            [
                "OVI's first verification succeeds",
                "On 15% of the random models",
                "On " + ", ".join(map(verified_at_once, OF_THE_PAPER)),
            ],
            ["The local check succeeds after VI", "On over 99% of the models", checks("ptvi")],
            ["The local check succeeds after BVI", "Always", checks("ptbvi")],
            [
                "PTBVI on a chain of 5 large SCCs",
                "Two to three times as fast as WP",
                ". ".join(chains),
            ],
        ]
    )


def identity_of(name: str, features: dict[str, Any]) -> tuple[str, float, float]:
    return name, features["states"], features["transitions"]


class Prediction:
    """Whether features tell which algorithm reads the fewest transitions and matrix entries."""

    def __init__(self, groups: dict[str, list[Game]], analysed: list[Row]) -> None:
        steps = {identity_of(row["name"], row): row["expected_steps"] for row in analysed}
        self.games = [game for games in groups.values() for game in games]
        for row in (game["bvi"] for game in self.games):
            known = steps[identity_of(row["name"], row["features"])]
            row["features"]["expected_steps"] = math.inf if known is None else float(known)
        self.keys = list(self.games[0]["bvi"]["features"])

    def examples(self, sets: list[str], algorithms: list[str]) -> list[Example]:
        examples = []
        for game in (each for each in self.games if each["bvi"]["set"] in sets):
            work = {
                name: game[name]["work"] for name in algorithms if game[name]["verdict"] == "ok"
            }
            if work:
                examples.append((game["bvi"]["features"], min(work, key=work.__getitem__)))
        return examples

    def table(self) -> str:
        newest = ["max_distance", "expected_steps"]
        older = [key for key in self.keys if key not in newest]
        choices = [[], older, older + newest[:1], older + newest]
        rows: list[list[object]] = [
            [
                "Games",
                "Among",
                "Always the commonest",
                "The other features",
                "And `max_distance`",
                "And `expected_steps` too",
            ]
        ]
        for among, algorithms in [("all six", SOUND), ("`bvi`, `ovi`, `wp`", SOUND[:3])]:
            corpora = self.examples(["cover", "structured"], algorithms)
            studies = self.examples(["case-studies"], algorithms)
            rules = [fitted(corpora, keys) for keys in choices]
            rows += [
                [
                    f"`cover` and `structured` ({len(corpora)})",
                    among,
                    *(right_when_held_out(corpora, keys) for keys in choices),
                ],
                [
                    f"Case studies ({len(studies)})",
                    among,
                    *(sum(rule(features) == best for features, best in studies) for rule in rules),
                ],
            ]
        return table(rows)

    def findings(self) -> str:
        labels = [best for _, best in self.examples(["cover", "structured", "case-studies"], SOUND)]
        rows = [
            game["bvi"]
            for game in solved(self.games, "bvi")
            if game["bvi"]["set"] in ("cover", "structured")
        ]
        iterations = ranks([row["counters"]["iterations"] for row in rows])
        by_key = {
            key: correlation(ranks([row["features"][key] for row in rows]), iterations)
            for key in self.keys
        }
        steps = by_key.pop("expected_steps")
        exact = labels.count("si") + labels.count("ptvi")
        others = max(abs(value) for value in by_key.values())
        return (
            f"`si` or `ptvi` is the best on {exact} of these {len(labels)} games.\n"
            f"On the {len(rows)} games of the two corpora that `bvi` solves, the rank correlation "
            f"of `expected_steps` with its\niterations is {steps:.2f}. "
            f"No other feature's is beyond {others:.2f} in size."
        )


def ranks(values: list[float]) -> list[float]:
    """Equal values share their mean rank."""
    ordered = sorted(values)
    return [ordered.index(value) + (ordered.count(value) - 1) / 2 for value in values]


def summary_and_plot(folder: Path, plot: Path) -> str:
    """The caption and the first group of the summary, as `compare` prints them."""
    command = ["ssggen", "compare", "--from", str(folder / "results.jsonl")]
    shown = ["--algorithms", "auto,vi,bvi,ovi,wp,si,ptvi", "--plots", str(folder / "plots")]
    subprocess.run(command + shown, check=True, stdout=subprocess.DEVNULL)
    shutil.copy(folder / "plots/cactus-all-sets-time.svg", plot)
    printed = subprocess.run(command, check=True, capture_output=True, text=True).stdout
    return "```text\n" + printed[printed.index("PAR2 is") : printed.index("-- paper")] + "```"


def main() -> None:
    folder, docs = map(Path, sys.argv[1:])
    groups = grouped_games(rows_in(folder / "results.jsonl"))
    algorithms = list(groups["Random"][0])
    plain = [name for name in algorithms if "+" not in name]
    structured = [name for name in groups if name not in (*OF_THE_PAPER, "`cover`")]
    prediction = Prediction(groups, rows_in(folder / "features.jsonl"))
    blocks = {
        "summary": summary_and_plot(folder, docs / "images/cactus.svg"),
        "ratios": ratio_table(groups, [*OF_THE_PAPER, "`cover`"], algorithms),
        "claims": claims_table(groups),
        "geometry": ratio_table(groups, structured, plain),
        "prediction": prediction.table() + "\n\n" + prediction.findings(),
    }
    page = docs / "paper.md"
    page.write_text(
        re.sub(
            r"<!-- (\w+) -->\n.*?<!-- end -->",
            lambda match: f"<!-- {match[1]} -->\n\n{blocks[match[1]]}\n\n<!-- end -->",
            page.read_text(),
            flags=re.DOTALL,
        )
    )


if __name__ == "__main__":
    main()

"""Small decision trees, which tell whether features predict the best algorithm."""

from collections import Counter
from collections.abc import Callable, Sequence
from itertools import pairwise

Features = dict[str, float]
Example = tuple[Features, str]
Rule = Callable[[Features], str]


def purity(counts: Counter[str]) -> float:
    """Grows as the Gini impurity, weighted by size, falls."""
    return sum(count * count for count in counts.values()) / counts.total()


def best_split(examples: Sequence[Example], keys: Sequence[str]) -> tuple[str, float] | None:
    best, split = purity(Counter(label for _, label in examples)), None
    for key in keys:
        ordered = sorted((features[key], label) for features, label in examples)
        below: Counter[str] = Counter()
        above = Counter(label for _, label in ordered)
        for (value, label), (following, _) in pairwise(ordered):
            below[label] += 1
            above[label] -= 1
            if value < following and purity(below) + purity(above) > best:
                best, split = purity(below) + purity(above), (key, value)
    return split


def fitted(examples: Sequence[Example], keys: Sequence[str], depth: int = 2) -> Rule:
    """With no keys, it always names the commonest label."""
    split = best_split(examples, keys) if depth > 0 else None
    if split is None:
        commonest = Counter(label for _, label in examples).most_common(1)[0][0]
        return lambda _: commonest
    key, most = split
    low = fitted([each for each in examples if each[0][key] <= most], keys, depth - 1)
    high = fitted([each for each in examples if each[0][key] > most], keys, depth - 1)
    return lambda features: (low if features[key] <= most else high)(features)


def right_when_held_out(examples: list[Example], keys: Sequence[str]) -> int:
    """How many labels a tree gets right that was fitted to all the other examples."""
    return sum(
        fitted(examples[:index] + examples[index + 1 :], keys)(features) == label
        for index, (features, label) in enumerate(examples)
    )

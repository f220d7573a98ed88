"""A program against release 1.1 of the package. Run in a copy of files/, it printed python.txt."""

import hashlib

import ssggen


def digest(game):
    choices = [game.choices(state) for state in game.states]
    rewards = [game.action_reward(action) for action in range(game.action_count)]
    return hashlib.sha256(repr((choices, rewards)).encode()).hexdigest()[:16]


def show(game):
    answer = ssggen.solve(game, exact=True, certificate=True)
    verdict = ssggen.verify(game, answer.certificate)
    print(game.property, game.objective, game.state_count, game.transition_count, digest(game))
    print(" ", answer.exact, answer.sound, answer.holds, bool(verdict), verdict.lower)
    print(" ", [f"{value:.6g}" for value in answer.values[:4]], len(answer.actions))


for name in ["reward.prism", "reward.tra", "reward.umb", "mdp.drn", "reward-f.prism", "reach.drn"]:
    show(ssggen.read(name))
shop = ssggen.read("shop.prism", property="in_budget", const={"N": 4})
show(shop)
print(shop.constants, shop.valuation(1), shop.action_label(0), shop.state_reward(0))
print(bool(ssggen.verify(shop, ssggen.read_certificate("shop.cert.csv"))))

show(ssggen.generate("preset.yaml", seed=1))
planted = ssggen.generate("planted", states=12, seed=2)
print(planted.name, planted.seed, planted.known_value)
print(bool(ssggen.verify(planted, planted.certificate)))
for game in ssggen.generate("randommec", states=200, count=2, require="value<0.5", seed=1):
    print(game.name, game.seed, digest(game), ssggen.analyze(game)["mecs"])
medium = ssggen.generate("medium", states=100, seed=3)
print(digest(medium), ssggen.classify(medium)["hardness"], ssggen.solve(medium, "bvi").iterations)
print(digest(ssggen.generate(states=50, features={"unknown_pct": 30}, seed=1)))
print([(game.name, game.state_count) for game in ssggen.read_all("corpus")])

builder = ssggen.GameBuilder("F")
start, goal = builder.add_state("min"), builder.add_target()
builder.add_action(start, {start: "2/3", goal: "1/3"}, reward=2)
builder.add_action(start, {goal: 1}, reward=7)
builder.set_reward(start, 0.5)
built = builder.build()
show(built)
built.write("built.umb")
print(digest(ssggen.read("built.umb")) == digest(built))

print(ssggen.fuzz(ssggen.solve, runs=20, seed=1, without="large"))
failure = ssggen.fuzz(lambda game: 2.0, runs=20, seed=1, fail_fast=True)[0]
print(failure.verdict, failure.got, failure.upper <= 1)

for call in [lambda: ssggen.read("missing.prism"), lambda: ssggen.generate("random", states=0)]:
    try:
        call()
    except ssggen.Error as error:
        print(type(error).__name__)

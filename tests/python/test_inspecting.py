from fractions import Fraction

import pytest

import ssggen


def test_components_come_as_arrays_and_rows(game, tmp_path):
    inside = ssggen.inspect(game, slowest=1, html=tmp_path / "inside.html")
    assert inside.mec_of_state.tolist() == [0, 0, -1, -1]
    assert inside.scc_of_state.tolist() == [0, 0, 1, 2]
    assert inside.values == pytest.approx([0.6, 0.6, 1, 0])
    assert inside.mecs[0]["states"] == [0, 1]
    assert inside.mecs[0]["maximizer_exit_value"] == pytest.approx(0.6)
    assert inside.slowest[0]["holding_mec"] == 0
    assert "scc-graph" in (tmp_path / "inside.html").read_text()
    assert ssggen.inspect(game, top=0).sccs == []


def test_a_trace_has_a_row_for_each_iteration(game):
    solution = ssggen.solve(game, "bvi", trace=True)
    assert solution.trace.shape == (solution.iterations + 1, 2)
    assert solution.trace[0].tolist() == [0, 1]
    with pytest.raises(ssggen.NotAchieved):
        ssggen.solve(ssggen.generate("haddad-monmege"), "bvi", max_iterations=2)


def test_a_step_bound_is_solved(tmp_path):
    model = tmp_path / "m.prism"
    model.write_text("dtmc module m x : bool; [] true -> 0.5:(x'=true) + 0.5:true; endmodule")
    bounded = ssggen.read(model, "P=? [F<=3 x]")
    assert (bounded.objective, bounded.step_bound) == ("bounded", 3)
    assert ssggen.solve(bounded, exact=True).exact == Fraction(7, 8)
    with pytest.raises(ssggen.UsageError, match="unroll"):
        bounded.write(tmp_path / "n.prism")
    with pytest.raises(ssggen.InputError, match="2 transitions"):
        ssggen.read(model, "P=? [F x]", max_transitions=2)


def test_a_sample_of_each_folder(tmp_path):
    for folder in ("a", "b"):
        (tmp_path / folder).mkdir()
        for one in ssggen.generate("randomscc", states=200, count=4, seed=1):
            one.write(tmp_path / folder / f"{one.name}.prism")
    games = ssggen.read_all(tmp_path, by_folder=True, sample=2, seed=3)
    assert [ssggen.analyze(one)["group"] for one in games] == ["a", "a", "b", "b"]

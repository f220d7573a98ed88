# pymdptoolbox 4.0, which `python3` must find. The solver is PolicyIteration, or the class that
# --solver-args names; a second word is its epsilon.
command:
  - python3
  - -c
  - |
    import sys, numpy, mdptoolbox.mdp
    model, table, *words = sys.argv[1:]
    arrays = numpy.load(model)
    sign = -1 if "minimize" in arrays else 1
    method = getattr(mdptoolbox.mdp, words[0] if words else "PolicyIteration")
    options = dict(epsilon=float(words[1])) if words[1:] else dict()
    solver = method(arrays["P"], sign * arrays["R"], float(arrays["discount"]), **options)
    solver.run()
    rows = zip(range(solver.S), sign * numpy.ravel(solver.V), solver.policy)
    numpy.savetxt(table, list(rows), "%d,%.17g,%d")
    print("seconds", solver.time, "iterations", solver.iter, file=sys.stderr)
  - '{model}'
  - '{values}'
format: npz
result: values
metrics:
  solve_seconds: '^seconds (\S+)'
  iterations: ' iterations (\d+)'

# MDPSolver, which `python3` must find. --solver-args may name its algorithm (mpi, pi or vi), and then
# its update (standard, gs or sor). Its tolerance is 1e-8, in place of 1e-3.
command:
  - python3
  - -c
  - |
    import sys, numpy, mdpsolver
    model, table, *words = sys.argv[1:]
    arrays = dict(numpy.load(model))
    sign = -1 if "minimize" in arrays else 1
    states, starts = range(arrays["P_shape"][1]), arrays["P_indptr"]
    rewards, probabilities, successors = ([[] for _ in states] for _ in range(3))
    for row, state in enumerate(arrays["s_indices"]):
        rewards[state].append(sign * float(arrays["R"][row]))
        probabilities[state].append(arrays["P_data"][starts[row]:starts[row + 1]].tolist())
        successors[state].append(arrays["P_indices"][starts[row]:starts[row + 1]].tolist())
    solver = mdpsolver.model()
    solver.mdp(discount=float(arrays["discount"]), rewards=rewards,
               tranMatProbs=probabilities, tranMatColumns=successors)
    solver.solve(tolerance=1e-8, parallel=False, **dict(zip(("algorithm", "update"), words)))
    found = sign * numpy.array(solver.getValueVector())
    numpy.savetxt(table, list(zip(states, found, solver.getPolicy())), "%d,%.17g,%d")
    print("seconds", solver.getRuntime() / 1000, file=sys.stderr)
  - '{model}'
  - '{values}'
format: npz
dialect: sparse
result: values
metrics:
  solve_seconds: '^seconds (\S+)'

# QuantEcon's DiscreteDP, which `python3` must find. The method is policy_iteration, or the one that
# --solver-args names; a second word is its epsilon.
command:
  - python3
  - -c
  - |
    import sys, numpy, scipy.sparse, quantecon
    model, table, *words = sys.argv[1:]
    arrays = numpy.load(model)
    sign = -1 if "minimize" in arrays else 1
    parts = arrays["P_data"], arrays["P_indices"], arrays["P_indptr"]
    moves = scipy.sparse.csr_matrix(parts, shape=tuple(arrays["P_shape"]))
    problem = quantecon.markov.DiscreteDP(
        sign * arrays["R"], moves, float(arrays["discount"]), arrays["s_indices"], arrays["a_indices"])
    options = dict(epsilon=float(words[1])) if words[1:] else dict()
    found = problem.solve(words[0] if words else "policy_iteration", max_iter=10**6, **options)
    numpy.savetxt(table, list(zip(range(len(found.v)), sign * found.v, found.sigma)), "%d,%.17g,%d")
    print("iterations", found.num_iter, file=sys.stderr)
  - '{model}'
  - '{values}'
format: npz
dialect: sparse
result: values
version: [python3, -c, 'import quantecon; print("QuantEcon", quantecon.__version__)']
metrics:
  iterations: '^iterations (\d+)'

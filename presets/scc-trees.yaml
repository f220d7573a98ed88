# simple_n_m_SCC of the ATVA 2022 paper: a chain of trees, each an SCC. N states, value 3/5.
family: scc-trees
size: 1000
sccs: 5

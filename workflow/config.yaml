# The defaults. Override them with --configfile or --config.
ssggen: ssggen      # the program, as every node finds it
corpus: smoke       # a built-in name, or a YAML file
folder: games       # on a file system that the nodes share
results: results
shards: 4
threads: 1          # for each job

solvers: {}         # to test: a name for each, and what --solver takes
timeout: 60
memory: 4G
shrink: 3           # failures to shrink in each shard

algorithms: []      # ssggen's own, to compare
compare: {}         # solvers to compare: a name for each, and what --solver takes or a map of its options
repeat: 1
metric: time
feature: states

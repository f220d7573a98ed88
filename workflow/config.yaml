# The defaults. Override them with --configfile or --config.
ssggen: ssggen      # the program, as every node finds it
corpus: smoke       # a built-in name, or a YAML file
folder: games       # on a file system that the nodes share
results: results
shards: 4
threads: 1          # for each job

solvers: {}         # a name for each, and what --solver takes
timeout: 60
memory: 4G
shrink: 3           # failures to shrink in each shard

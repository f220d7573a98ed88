# Run in a copy of files/. Release 1.0 printed commands.jsonl; later ones may add keys.
set -eo pipefail
for model in game.prism game.tra game.umb safe.umb nodes.ssg; do
  ssggen solve $model --exact --json
  ssggen analyze $model --hardness --json
done
for algorithm in auto vi bvi ovi wp si ptvi ptbvi; do
  ssggen solve game.prism --algorithm $algorithm --json
done
for model in game.prism game.tra game.umb; do
  ssggen verify $model --certificate game.cert.csv --json
done
ssggen verify safe.umb --certificate safe.cert.csv --json
ssggen verify courier.prism --const N=2 --property on_time --certificate on-time.cert.csv --json
ssggen analyze list.csv corpus --json
ssggen classify list.csv --json
ssggen test corpus --solver solver.yaml --json

# The same preset and seed make the same files, the version in their comments aside.
same() { cmp <(grep -v '^// ' "$1") <(grep -v '^// ' "$2"); }
mkdir again
for name in game.prism game.tra; do ssggen --preset preset.yaml --seed 1 -o again/$name >&2; done
for name in game.prism game.props game.tra game.lab; do same $name again/$name; done
ssggen corpus corpus.yaml -o again/corpus >&2
for name in corpus/*.{prism,tra,lab,props,csv,id}; do same $name again/$name; done

# The stored corpus counts as finished and whole, and stays as it is.
cp -r corpus before
ssggen corpus corpus.yaml -o corpus --merge >&2
diff -r -x report.html before corpus

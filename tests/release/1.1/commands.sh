# Run in a copy of files/. Release 1.1 printed commands.jsonl; later ones may add keys.
set -eo pipefail
for model in reward.prism reward.tra reward.umb mdp.drn reward-f.prism reach.drn packed.drn.gz; do
  ssggen solve $model --exact --json
  ssggen analyze $model --hardness --json
done
for algorithm in auto si; do ssggen solve reward.prism --algorithm $algorithm --json; done
ssggen solve reach.drn --algorithm bvi --json
ssggen solve shop.prism --const N=4 --property all --exact --json
for model in stock.prism stock.tra stock.umb stock.drn; do
  ssggen solve $model --property 'R{"days"}max=? [ F "target" ]' --exact --json
  ssggen solve $model --exact --json
done
for model in reward.prism reward.tra reward.umb; do
  ssggen verify $model --certificate reward.cert.csv --strategies --json
done
ssggen verify reward-f.prism --certificate reward-f.cert.csv --strategies --json
ssggen verify shop.prism --const N=4 --property in_budget --certificate shop.cert.csv --json
ssggen analyze corpus --json
ssggen classify reward.prism reach.drn --json
ssggen test corpus --solver solver.yaml --json
# A stored values file is a right answer, and its columns come first in those written today.
ssggen test reward.prism --solver "sh -c 'cp reward.values.csv \$0' {values}" --json
ssggen solve reward.prism --values again.csv >&2
cmp <(head -1 reward.values.csv) <(head -1 again.csv | sed 's/,lower,upper$//')

# The same preset and seed make the same files, the version in their comments aside.
same() { cmp <(zcat -f "$1" | grep -v '^// ') <(zcat -f "$2" | grep -v '^// '); }
mkdir again
for name in reward.prism reward.tra; do
  ssggen --preset preset.yaml --seed 1 -o again/$name >&2
done
for name in reward.{prism,props,tra,lab,srew,trew}; do same $name again/$name; done
ssggen --preset preset.yaml --minimizer-share 0 --seed 1 -o again/mdp.drn >&2
same mdp.drn again/mdp.drn
ssggen convert reach.drn -o again/packed.drn.gz >&2
same packed.drn.gz again/packed.drn.gz
for name in stock.prism stock.tra stock.drn; do
  ssggen convert shop.prism --const N=4 -o again/$name >&2
done
for name in stock.{prism,tra,lab,drn} stock?.{srew,trew}; do same $name again/$name; done
ssggen corpus corpus.yaml -o again/corpus >&2
for name in corpus/*.{prism,tra,lab,srew,trew,props,csv,id}; do same $name again/$name; done

# The stored corpus counts as finished and whole, and stays as it is.
cp -r corpus before
ssggen corpus corpus.yaml -o corpus --merge >&2
diff -r -x report.html before corpus

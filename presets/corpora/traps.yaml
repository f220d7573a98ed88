# Games of the kinds that have broken solvers.
games:
  # Ties: staying looks as good as leaving, or two actions nearly agree.
  - name: tied-loop
    model: |
      mdp
      module m s : [0..2];
        [] s=0 -> true;
        [] s=0 -> 0.5:(s'=1) + 0.5:(s'=2);
      endmodule
      label "target" = s=2;
  - name: tied-cycle
    model: |
      smg
      player max [back], [leave] endplayer
      player min [gamble], [pass] endplayer
      module m s : [0..3];
        [gamble] s=0 -> 0.5:(s'=2) + 0.5:(s'=3);
        [pass] s=0 -> (s'=1);
        [back] s=1 -> (s'=0);
        [leave] s=1 -> 0.7:(s'=2) + 0.3:(s'=3);
      endmodule
      label "target" = s=3;
  - name: near-tie
    constants: [d=1e-5, d=1e-12]
    model: |
      smg
      const double d;
      player max endplayer
      player min m endplayer
      module m s : [0..2];
        [] s=0 -> 0.5:(s'=1) + 0.5:(s'=2);
        [] s=0 -> 0.5+d:(s'=1) + 0.5-d:(s'=2);
      endmodule
      label "target" = s=2;
  - {name: planted-ties, preset: planted, states: 40, gap: [0, 1e-9], tie-share: 0.5}

  # End components.
  - name: two-components
    model: |
      mdp
      module m s : [0..5];
        [] s=0 | s=2 -> (s'=s+1);
        [] s=1 | s=3 -> (s'=s-1);
        [] s=1 -> 0.9:(s'=2) + 0.1:(s'=4);
        [] s=3 -> 0.8:(s'=0) + 0.2:(s'=5);
      endmodule
      label "target" = s=5;
  - {preset: [bigmec, mulmec], size: [1, 30]}
  - {preset: randommec, states: 60, mecs: 8, mec-size: 2..5, probabilistic-share: 0.5, count: 3}

  # Tiny probabilities.
  - name: tiny-exit
    constants: [p=1e-4, p=1e-7, p=1e-13]
    model: |
      dtmc
      const double p;
      module m s : [0..2];
        [] s=0 -> 1-4*p:true + p:(s'=1) + 3*p:(s'=2);
      endmodule
      label "target" = s=2;
  - name: tiny-exit-from-a-cycle
    constants: [p=1e-7, p=1e-13]
    model: |
      mdp
      const double p;
      module m s : [0..3];
        [] s=0 -> 0.5:(s'=2) + 0.5:(s'=3);
        [] s=0 -> (s'=1);
        [] s=1 -> 1-4*p:(s'=0) + p:(s'=2) + 3*p:(s'=3);
      endmodule
      label "target" = s=3;
  - {preset: haddad-monmege, size: [10, 25]}
  - {name: slow-leaks, preset: random, states: 30, min-probability: 1e-6, max-absorption: 0.0001, count: 2}

  # Deep chains.
  - {preset: tvi-chain, size: [30, 1000]}
  - {preset: [ovi-chain, slow-chain], size: 30}
  - {preset: scc-trees, size: 300, sccs: 40}

  # One player only.
  - {name: only-maximizer, preset: random, states: 30, sinks: 20%, minimizer-share: 0, require: ['value>0', 'value<1']}
  - {name: only-minimizer, preset: random, states: 30, targets: 20%, minimizer-share: 1, require: ['value>0', 'value<1']}

  # The initial state is a target or a sink, or a target is not absorbing.
  - name: start-at-target
    model: |
      dtmc
      module m s : [0..1]; [] true -> (s'=1); endmodule
      label "target" = s=0;
  - name: start-at-sink
    model: |
      dtmc
      module m s : [0..1]; [] true -> true; endmodule
      label "target" = s=1;
  - name: minimizer-stays-away
    model: |
      smg
      player max endplayer
      player min m endplayer
      module m s : [0..1];
        [] s=0 -> (s'=1);
        [] s=0 -> true;
      endmodule
      label "target" = s=1;
  - name: target-moves-on
    model: |
      smg
      player max [toss] endplayer
      player min [drop], [again] endplayer
      module m s : [0..2];
        [toss] s=0 -> 0.25:(s'=1) + 0.75:(s'=2);
        [drop] s=1 -> (s'=2);
        [again] s=1 -> (s'=0);
      endmodule
      label "target" = s=1;

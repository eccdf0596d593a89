# yaml-language-server: $schema=experiments.schema.json
# Every key is explained in docs/experiments.md.
version: 1
experiments:
  quick:
    description: A first look on generated cities, with nothing to download.
    datasets: [{zones: 100}, {zones: 400}]
    algorithms: [fw, sofw, bfw, sofw-bfw, tapas]
    budget: {seconds: 1, gap: 1e-10}

  paper:
    description: Frank-Wolfe against its stochastic origin variants, on the paper's oracle and on the tuned one.
    datasets:
      - {name: SiouxFalls, budget: {epochs: 400}}
      - {name: Anaheim, budget: {epochs: 400}}
      - Terrassa-Asymmetric
      - Winnipeg
      - Chicago-Sketch
      # The hierarchy spends the epochs, and Dijkstra the seconds.
      - {name: GoldCoast, budget: {epochs: 50, seconds: 30}}
      - {name: Birmingham-England, budget: {epochs: 48, seconds: 30}}
      - {name: chicago-regional, budget: {epochs: 28, seconds: 30}}
      - {name: Philadelphia, budget: {epochs: 28, seconds: 30}}
    algorithms:
      - {name: fw, oracle: [dijkstra, cch]}
      - {name: sofw, oracle: dijkstra}
      - {name: sofw, alpha: [0.05, 0.1, 0.2]}
      - {name: sofw-w, oracle: [dijkstra, cch]}
      - {name: sofw-blocks, alpha: [0.1, 0.2]}
      - tapas
    seeds: [1, 2, 3, 4, 5]
    repeats: 5
    budget: {epochs: 100, gap: 1e-8}
    warm-up: 1
    toll-factor: 0
    distance-factor: 0
    axis: bound_gap
    figures:
      oracles:
        datasets: [Birmingham-England, Philadelphia]
        curves: &five
          - {name: fw oracle=dijkstra, label: "FW, Dijkstra", line: dashed}
          - {name: fw oracle=cch, label: "FW, hierarchy", line: solid}
          - {name: sofw oracle=dijkstra, label: "SOFW, Dijkstra", line: dashed}
          - {name: sofw oracle=cch alpha=0.1, label: "SOFW, hierarchy", line: solid}
          - {name: tapas, label: "tapas, the default"}
        y-range: [1e-8, 1]
        width: 2
      costs:
        kind: table
        datasets: [Birmingham-England, Philadelphia]
        curves: *five
        gaps: [1e-2, 1e-3, 1e-4]
        ranges: false

  frontier:
    description: Every algorithm on the tuned oracle, from a small network to a large one.
    datasets:
      - {name: Anaheim, budget: {seconds: 0.2}}
      - {name: Chicago-Sketch, budget: {seconds: 1}}
      - {name: Berlin-Center, budget: {seconds: 2}}
      - {name: Philadelphia, budget: {seconds: 15}}
    algorithms: [msa, fw, cfw, bfw, nfw, sofw, sofw-w, sofw-blocks, sofw-bfw, sofw-nfw, ustm, stochastic-dual,
                 saddle-point, bush, gp, tapas, lagrangian]
    budget: {gap: 1e-12}
    toll-factor: 0
    distance-factor: 0

  oracles:
    description: How much of the stochastic variants' lead remains once shortest paths are cheap.
    datasets:
      - {name: Chicago-Sketch, budget: {epochs: 50}}
      - {name: Berlin-Center, budget: {epochs: 10}}
      - {name: Philadelphia, budget: {epochs: 10}}
    algorithms: [fw, sofw, sofw-w]
    set: {oracle: [cch, dijkstra]}
    toll-factor: 0
    distance-factor: 0

  scaling:
    description: Time and memory of ten epochs as a generated city grows sixteenfold.
    datasets: [{zones: 200}, {zones: 400}, {zones: 800}, {zones: 1600}, {zones: 3200}]
    algorithms: [fw, sofw, sofw-bfw, tapas]
    budget: {epochs: 10}

  dual:
    description: The dual and saddle-point methods beside Frank-Wolfe and its stochastic variant.
    datasets:
      - {name: SiouxFalls, budget: {seconds: 0.3}}
      - {name: Anaheim, budget: {seconds: 1}}
      - {name: Chicago-Sketch, budget: {seconds: 4}}
    algorithms: [fw, sofw, ustm, stochastic-dual, saddle-point]
    budget: {gap: 1e-8}
    toll-factor: 0
    distance-factor: 0

  dual-plain:
    description: Plain averaging of sampled steps. Its runs fail as infeasible, which is the finding, so the exit code is 3.
    datasets: [SiouxFalls, Anaheim]
    algorithms: [{name: stochastic-dual, averaging: [per-origin, plain]}]
    budget: {epochs: 1000}

  stable-dynamics:
    description: Hard capacities with queues. A gap here is the larger of the duality gap and the overload.
    model: stable-dynamics
    datasets:
      - {name: SiouxFalls, capacity-scale: 2, budget: {seconds: 1}}
      - {name: Anaheim, capacity-scale: 2.5, budget: {seconds: 2}}
    algorithms: [lagrangian, ustm, stochastic-dual, saddle-point]
    budget: {gap: 1e-10}

  race:
    description: The default solver against the outside solvers that are installed, each on one core and with no warm-up.
    datasets:
      - {name: Anaheim, budget: {seconds: 10}}
      - {name: Chicago-Sketch, budget: {seconds: 20}}
      - Berlin-Center
      - Birmingham-England
      - Philadelphia
    algorithms:
      - tapas
      - {name: tap-b, gaps: &ladder [1e-2, 1e-4, 1e-8]}
      - {name: cppRouting, gaps: *ladder}
    baseline: tapas
    budget: {seconds: 120, gap: 1e-8}
    seeds: [1, 2, 3]
    repeats: 3
    cores: 1
    warm-up: 0
    toll-factor: 0
    distance-factor: 0

  multistage:
    description: Trips and routes found together under a gravity model, with each algorithm as the inner solver.
    datasets:
      - {name: Chicago-Sketch, budget: {seconds: 15}}
      - {name: Berlin-Center, budget: {seconds: 45}, sensitivity: 0.005}
    algorithms:
      - {name: fw, oracle: [cch, dijkstra]}
      - {name: sofw, oracle: [cch, dijkstra]}
      - bfw
      - tapas
    demand-model: gravity
    sensitivity: 0.1
    budget: {gap: 1e-8}
    seeds: [1, 2, 3]
    toll-factor: 0
    distance-factor: 0

  ci:
    description: A small generated city with budgets in epochs, for comparing commits.
    datasets: [{zones: 150}]
    algorithms: [fw, sofw, tapas]
    seeds: [1, 2, 3]
    budget: {gap: 1e-10, epochs: 30}

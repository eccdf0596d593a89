# yaml-language-server: $schema=experiments.schema.json
# Every key is explained in docs/reference/experiments.md.
version: 1
experiments:
  quick:
    description: Five algorithms on two generated cities, with nothing to download.
    datasets: [{zones: 100}, {zones: 400}]
    algorithms: [fw, sofw, bfw, sofw-bfw, tapas]
    budget: {seconds: 1, gap: 1e-10}

  paper:
    description: Stochastic Origin Frank-Wolfe against Frank-Wolfe and its variants, on the paper's networks.
    # On one network, every algorithm gets the same seconds, except those that claim 6 compares in epochs.
    datasets:
      - {name: SiouxFalls, budget: {seconds: 0.2}}
      - {name: Anaheim, budget: {seconds: 0.4}}
      - {name: Terrassa-Asymmetric, budget: {seconds: 0.7}}
      - {name: Winnipeg, budget: {seconds: 0.7}}
      - {name: Chicago-Sketch, budget: {seconds: 2}}
      - {name: GoldCoast, budget: {seconds: 6}}
      - {name: Birmingham-England, budget: {seconds: 15}}
      - {name: chicago-regional, budget: {seconds: 21}}
      - {name: Philadelphia, budget: {seconds: 21}}
    algorithms:
      - {name: fw, oracle: [dijkstra, cch]}
      - {name: cfw, oracle: dijkstra}
      - {name: bfw, oracle: dijkstra}
      - {name: nfw, oracle: dijkstra}
      - {name: sofw, oracle: dijkstra}
      - {name: cfw, budget: {seconds: none, gap: none, epochs: 120}}
      - {name: bfw, budget: {seconds: none, gap: none, epochs: 120}}
      - {name: nfw, budget: {seconds: none, gap: none, epochs: 120}}
      - {name: sofw, alpha: 0.1, budget: {seconds: none, gap: none, epochs: 120}}
      - {name: sofw, alpha: [0.05, 0.2]}
      - {name: sofw-w, oracle: [dijkstra, cch]}
      - {name: sofw-blocks, alpha: 0.2}
      - sofw-pairwise
      - tapas
    seeds: [1, 2, 3]
    repeats: 3
    budget: {gap: 1e-8}
    warm-up: 1
    toll-factor: 0
    distance-factor: 0
    axis: bound_gap
    figures:
      oracles:
        datasets: [Birmingham-England, Philadelphia]
        curves: &headline
          - {name: fw oracle=dijkstra, label: "FW, Dijkstra"}
          - {name: fw oracle=cch, label: "FW, hierarchy"}
          - {name: sofw oracle=dijkstra, label: "SOFW, Dijkstra"}
          - {name: sofw oracle=cch alpha=0.1, label: "SOFW, hierarchy"}
          - {name: sofw-pairwise, label: "pairwise SOFW, hierarchy"}
          - {name: tapas, label: "tapas, hierarchy"}
        y-range: [1e-8, 1]
        width: 2
      costs:
        kind: table
        datasets: [Birmingham-England, Philadelphia]
        curves: *headline
        gaps: [1e-2, 1e-3, 1e-4]
        ranges: false
      conjugate:
        datasets: [Chicago-Sketch, Birmingham-England, Philadelphia]
        curves: [cfw oracle=cch, bfw oracle=cch, nfw oracle=cch, sofw oracle=cch alpha=0.1, sofw-pairwise]
        x: epochs
        width: 2
      paper-1:
        datasets: [Chicago-Sketch, Birmingham-England]
        curves: &dijkstra [fw oracle=dijkstra, cfw oracle=dijkstra, bfw oracle=dijkstra, nfw oracle=dijkstra, sofw oracle=dijkstra, sofw-w oracle=dijkstra]
        width: 2
      paper-2: {datasets: [chicago-regional, GoldCoast], curves: *dijkstra, width: 2}
      paper-3: {datasets: Philadelphia, curves: *dijkstra}
      paper-4: {datasets: [SiouxFalls, Anaheim, Terrassa-Asymmetric, Winnipeg], curves: *dijkstra, width: 2}
    # 1 to 5 are the paper's findings, and 6 is in its abstract. Claims about time use its oracle, Dijkstra's algorithm.
    # Claims about epochs use the hierarchy, because those runs have more epochs.
    claims:
      1:
        text: SOFW beats FW on large networks.
        better: sofw oracle=dijkstra
        than: fw oracle=dijkstra
        datasets: &large [Chicago-Sketch, GoldCoast, Birmingham-England, chicago-regional, Philadelphia]
      2:
        text: SOFW's lead grows with the size of the network.
        better: sofw oracle=dijkstra
        than: fw oracle=dijkstra
        part: start
        trend: size
      3:
        text: SOFW stays competitive on small networks, with less than twice FW's gap.
        better: sofw oracle=dijkstra
        than: fw oracle=dijkstra
        datasets: [SiouxFalls, Anaheim, Terrassa-Asymmetric, Winnipeg]
        factor: 0.5
      4:
        text: Splitting the flows takes more memory, and gives faster convergence.
        better: sofw-blocks alpha=0.2
        than: fw oracle=cch
        x: epochs
      4-more:
        text: Flows for each origin converge faster than flows for five blocks of origins.
        better: sofw oracle=cch alpha=0.1
        than: sofw-blocks alpha=0.2
        x: epochs
      5:
        text: The weighted variant SOFW-w starts faster than SOFW.
        better: sofw-w oracle=cch
        than: sofw oracle=cch alpha=0.1
        x: epochs
        part: start
      5-end:
        text: In the end, SOFW-w and SOFW are within a factor of 2.
        better: sofw-w oracle=cch
        than: sofw oracle=cch alpha=0.1
        x: epochs
        part: end
        factor: [0.5, 2]
      6:
        text: SOFW beats the conjugate variants of FW on large networks.
        better: sofw oracle=cch alpha=0.1
        than: &conjugate [cfw oracle=cch, bfw oracle=cch, nfw oracle=cch]
        x: epochs
        datasets: *large
      6-seconds:
        text: It beats them in the first seconds, with Dijkstra's algorithm.
        better: sofw oracle=dijkstra
        than: [cfw oracle=dijkstra, bfw oracle=dijkstra, nfw oracle=dijkstra]
        datasets: *large
      pairwise:
        text: SOFW with pairwise steps beats the conjugate variants on large networks.
        better: sofw-pairwise
        than: *conjugate
        x: epochs
        datasets: *large
      pairwise-seconds:
        text: With the hierarchy, it beats them in seconds too.
        better: sofw-pairwise
        than: *conjugate
        datasets: *large
      hierarchy:
        text: With the hierarchy too, SOFW beats FW on large networks.
        better: sofw oracle=cch alpha=0.1
        than: fw oracle=cch
        datasets: *large
      blocks:
        text: With the hierarchy, SOFW in five blocks beats FW on large networks.
        better: sofw-blocks alpha=0.2
        than: fw oracle=cch
        datasets: *large
      default:
        text: The default solver beats FW and SOFW on large networks.
        better: tapas
        than: [fw oracle=cch, sofw oracle=cch alpha=0.1]
        datasets: *large
      oracles:
        text: After equal epochs, SOFW's gaps with the two oracles are within a factor of 2.
        better: sofw oracle=cch alpha=0.1
        than: sofw oracle=dijkstra
        x: epochs
        factor: [0.5, 2]

  frontier:
    description: Every built-in algorithm on four networks, from a small one to a large one.
    datasets:
      - {name: Anaheim, budget: {seconds: 0.2}}
      - {name: Chicago-Sketch, budget: {seconds: 1}}
      - {name: Berlin-Center, budget: {seconds: 2}}
      - {name: Philadelphia, budget: {seconds: 15}}
    algorithms: [msa, fw, cfw, bfw, nfw, sofw, sofw-w, sofw-blocks, sofw-bfw, sofw-nfw, sofw-pairwise, sofw-msa,
                 ustm, stochastic-dual, saddle-point, bush, gp, tapas, lagrangian, newton]
    budget: {gap: 1e-12}
    toll-factor: 0
    distance-factor: 0

  scaling:
    description: How time and memory grow as a generated city grows from 200 to 3,200 zones.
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
    description: Two ways to average the steps of the stochastic dual method. The plain average gives infeasible flows, so its runs are expected to fail, and the exit code is 3.
    datasets: [SiouxFalls, Anaheim]
    algorithms: [{name: stochastic-dual, averaging: [per-origin, plain]}]
    budget: {epochs: 1000}

  stable-dynamics:
    description: Four methods for the model of stable dynamics, in which no link may carry more than its capacity.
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
      - {name: cppRouting-bfw, gaps: [1e-2, 1e-3, 1e-4]}
    baseline: tapas
    budget: {seconds: 120, gap: 1e-8}
    seeds: [1, 2, 3]
    repeats: 3
    cores: 1
    warm-up: 0
    toll-factor: 0
    distance-factor: 0

  multistage:
    description: A gravity model chooses the trips, and each algorithm in turn assigns them to routes, until both agree.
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
    claims:
      dijkstra:
        text: Under a demand model, SOFW beats FW with Dijkstra's algorithm.
        better: sofw oracle=dijkstra
        than: fw oracle=dijkstra
      hierarchy:
        text: Under a demand model, SOFW beats FW with the hierarchy.
        better: sofw oracle=cch
        than: fw oracle=cch

  theorem:
    description: The paper's bound on the mean error of SOFW, and its remarks on batches and on memory.
    # An origin is a block. The batches have 1, 4 and 12 of SiouxFalls' 24 origins, and 1, 6 and 19 of Anaheim's 38.
    datasets: [SiouxFalls, Anaheim]
    algorithms:
      - {name: sofw, step: [theorem, printed], alpha: 0.042, budget: {epochs: 400}}
      - {name: sofw, step: [theorem, printed], alpha: 0.17, budget: {epochs: 1600}}
      - {name: sofw, step: [theorem, printed], alpha: 0.5, budget: {epochs: 4800}}
    seeds: [1, 2, 3, 4, 5, 6]
    warm-up: 0
    figures:
      error:
        x: iterations
        measure: objective_error
        statistic: mean
        curves: &rules [sofw step=theorem, {name: sofw step=printed, color: red, marker: circle}]
        reference:
          - formula: &without-curvature 2 * origins / (iteration + 2 * origins) * first_objective_error
            label: the bound if the curvature were 0
          - slope: -1
        width: 2
      bound:
        x: iterations
        measure: objective_error
        statistic: mean
        curves: *rules
        reference:
          - formula: &bound 2 * origins / (iteration + 2 * origins) * (curvature + first_objective_error)
            label: the bound
        width: 2
    claims:
      bound:
        text: With either step rule, the mean error is below the paper's bound.
        better: sofw
        x: iterations
        measure: objective_error
        statistic: mean
        below: *bound
      any-curvature:
        text: With our step rule, it ends below that bound whatever the curvature is.
        better: sofw step=theorem
        x: iterations
        measure: objective_error
        statistic: mean
        below: *without-curvature
        part: end
      rate:
        text: With our step rule, the mean error falls about as fast as the bound, or faster.
        better: sofw step=theorem
        x: iterations
        measure: objective_error
        statistic: mean
        below: *bound
        trend: budget
        factor: 0.5
      rate-printed:
        text: With the rule as the paper prints it, the mean error falls about as fast as the bound, or faster.
        better: sofw step=printed
        x: iterations
        measure: objective_error
        statistic: mean
        below: *bound
        trend: budget
        factor: 0.5
      batches:
        text: Batches do not change the rate.
        better: [sofw step=theorem alpha=0.17, sofw step=theorem alpha=0.5]
        x: iterations
        measure: objective_error
        statistic: mean
        than: sofw step=theorem alpha=0.042
        trend: budget
        factor: [0.5, 2]
      memory:
        text: SOFW stores about 1 / alpha times the flows of FW, to within a factor of 2.
        better: sofw step=theorem
        measure: stored_bytes
        below: 8 * links / alpha
        x: epochs
        factor: [0.5, 2]

  ci:
    description: A small generated city with budgets in epochs, for comparing commits.
    datasets: [{zones: 150}]
    algorithms: [fw, sofw, tapas]
    seeds: [1, 2, 3]
    budget: {gap: 1e-10, epochs: 30}

  origins:
    description: Trips are spread from the zones over more and more nodes, until nearly every node is an origin.
    datasets:
      - Philadelphia
      - {name: Philadelphia-3k, dataset: Philadelphia, spread: 3000}
      - {name: Philadelphia-10k, dataset: Philadelphia, spread: 10000}
      - {name: Philadelphia-200k, dataset: Philadelphia, spread: 200000}
      - {zones: 2000}
      - {name: city-2000-3k, zones: 2000, spread: 3000}
      - {name: city-2000-10k, zones: 2000, spread: 10000}
      - {name: city-2000-200k, zones: 2000, spread: 200000}
    algorithms: [fw, bfw, sofw, sofw-bfw, sofw-pairwise, tapas]
    baseline: fw
    budget: {seconds: 6, gap: 1e-8}
    seeds: [1, 2, 3]
    claims:
      sampling:
        text: SOFW beats FW when trips start all over the network.
        better: sofw
        than: fw
        datasets: [Philadelphia-200k, city-2000-200k]
      growth:
        text: SOFW gains more on FW as the origins grow in number.
        better: sofw
        than: fw
        trend: size
      conjugate:
        text: Sampling also pays among the conjugate methods.
        better: [sofw-bfw, sofw-pairwise]
        than: bfw
      memory:
        text: Sampling costs more memory, compared with FW, as the origins grow in number.
        better: fw
        than: sofw
        measure: stored_bytes
        trend: size

  logit:
    description: Logit equilibrium. Successive averages with and without sampling origins, and Newton's method.
    datasets: [SiouxFalls, Anaheim, Winnipeg, Chicago-Sketch]
    algorithms: [msa, sofw-msa, newton]
    baseline: msa
    model: logit
    dispersion: 1
    budget: {epochs: 200, gap: 1e-10}
    seeds: [1, 2, 3]
    toll-factor: 0
    distance-factor: 0
    claims:
      sampling:
        text: Under logit, sampling origins gives a smaller gap after the same number of loadings.
        better: sofw-msa
        than: msa
        x: epochs
      newton:
        text: Newton's method ends far ahead of both.
        better: newton
        than: [msa, sofw-msa]
        x: epochs
        part: end
        factor: 100

version: 1
experiments:
  stored:
    datasets: [{name: classes, scenario: scenario.yaml, skims: true}]
    algorithms: [fw, bfw]
    budget: {epochs: 3}
    warm-up: 0

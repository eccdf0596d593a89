# The first case of the ci experiment alone, for a trial that takes a third of the time.
version: 1
experiments:
  ci:
    datasets: [{zones: 150}]
    algorithms: [fw]
    budget: {gap: 1e-10, epochs: 120}

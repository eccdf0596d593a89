# yaml-language-server: $schema=../experiments.schema.json
version: 1
experiments:
  ci:
    description: Classes and turns on a generated city, for comparing commits.
    datasets:
      - zones: 60
        turns: turns.csv
        u-turns: ban
        classes:
          - {name: car, share: 0.8}
          - {name: truck, share: 0.1, pce: 2, distance-factor: 0.5}
    algorithms: [tapas]
    seeds: [1, 2, 3]
    budget: {gap: 1e-10, epochs: 30}

name: compare

on: pull_request

permissions:
  contents: read

concurrency:
  group: compare-${{ github.ref }}
  cancel-in-progress: true

jobs:
  compare:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      # This checks out the pull request merged into its base, so the first parent is the base.
      - uses: actions/checkout@v5
        with:
          fetch-depth: 2
          persist-credentials: false
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      # The ci experiment downloads nothing; this serves any locked dataset that is added to it.
      - uses: actions/cache@v5
        with:
          path: ~/.cache/wardrop/v1
          key: datasets-${{ hashFiles('datasets.lock') }}
          restore-keys: datasets-
      - run: ./mvnw --batch-mode --quiet -Dfast -Dmaven.test.skip=true package
      - run: java -jar harness/target/wardrop.jar compare HEAD~1 HEAD --out "$RUNNER_TEMP/comparison"
      - if: ${{ !cancelled() }}
        run: java -jar harness/target/wardrop.jar compare HEAD~1 HEAD --spec .ci/model.yaml --out "$RUNNER_TEMP/comparison/model"
      - if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v6
        with:
          name: comparison
          path: ${{ runner.temp }}/comparison

# A week on a small grid with two wind farms. The grid, the wind and the load are all synthetic.
#
#   windlass run config/demo.yaml --out out
#
# On windy days the line from the coast congests and wind is spilled. Two loads move demand to the cheap hours.
network: demo/grid.m
start: 2025-03-03T00:00:00Z
interval: 1h
intervals: 168
horizon: 24
policy: stochastic

generators:
  rampPerHour: 0.4    # share of a unit's size
  regulation: 0.3     # how far a unit may leave its set-point, likewise

wind:
  farms:
    - {name: coast, bus: 1, capacity: 380}
    - {name: hills, bus: 6, capacity: 180}
  # Both files start four weeks early, so that the scenarios have errors to learn from.
  forecasts: demo/wind-forecasts.csv
  actuals: demo/wind-actuals.csv
  scenarioCount: 20
  spillPrice: 1

load:
  profile: demo/load.csv
  flexible:
    - buses: [3, 4]     # the city and the works
      flexibility: 0.1  # 10% up or down
      upPrice: 1.1
      downPrice: 0.7
      conserve:         # what is put off is made up within the same day
        every: 24
        windows:
          - {from: 1, to: 24}

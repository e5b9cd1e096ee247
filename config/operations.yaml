# Two days of operation on a small grid. The grid, the units, the wind, the sun and the load are all synthetic.
#
#   windlass run config/operations.yaml --out out
#
# Coal and gas units are committed each day, and turbines start when the forecasts fail. A battery, a cable and two loads
# make room for wind. Reserve is held, every dispatch withstands the loss of a line, and on the second day a unit trips.
network: operations/grid.m
start: 2025-03-03T00:00:00Z
interval: 1h
intervals: 48
horizon: 8
policy: stochastic

map:
  buses: operations/bus-map.csv  # names and places, for the report

commitment:
  every: 24    # intervals from one full commitment to the next
  horizon: 30
  quickHorizon: 2  # at the other intervals, turbines are committed for so many

generators:
  regulationCost: curve
  table: operations/units.csv  # fuels, ramps, minimum times and the costs of starting

# Each pair of files starts weeks early, so that the scenarios have errors to learn from.
wind:
  farms:
    - {name: coast, bus: 1, capacity: 380}
    - {name: hills, bus: 6, capacity: 180}
  forecasts: demo/wind-forecasts.csv
  actuals: demo/wind-actuals.csv
  scenarioCount: 8

solar:
  farms:
    - {name: works, bus: 4, capacity: 160}
    - {name: town, bus: 7, capacity: 100}
  profile: operations/solar-forecasts.csv
  actuals: operations/solar-actuals.csv

load:
  profile: operations/load-forecasts.csv
  actuals: operations/load-actuals.csv
  flexible:
    - buses: [3, 4]      # the city and the works
      flexibility: 0.05  # 5% up or down
      upPrice: 2
      downPrice: 2
      conserve:          # what is put off is made up within the same day
        every: 24
        windows:
          - {from: 1, to: 24}

storage:
  - name: battery
    bus: 1
    powerMw: 60
    energyMwh: 240
    chargeEfficiency: 0.94
    dischargeEfficiency: 0.94
    dischargePrice: 2    # wear
    targetPrice: 40      # what a MWh is worth once a plan ends

links:
  - {name: cable, from: 1, to: 3, maxMw: 50, loss: 0.02}

reserves:
  - {name: spinning, requirementMw: 50, within: 10m, shortfallPrice: 300}

security: {outages: all, rating: rateB}

disturbances:
  - {kind: generatorTrip, generators: [2], start: 2025-03-04T01:00Z, end: 2025-03-04T07:00Z}

# Synthetic. Stored results name these files by their digests, so they never change.
network: grid.m
start: 2025-01-01T00:00:00Z
intervals: 3
horizon: 2
generators: {rampPerHour: 0.5}
wind:
  farms: [{name: coast, bus: 1, capacity: 120}]
  actuals: actuals.csv
  scenarios: scenarios.csv
  spillPrice: 1
load:
  flexible:
    - {buses: [2], flexibility: 0.1, upPrice: 0.3, downPrice: 0.4, conserve: {every: 2, windows: [{from: 1, to: 2}]}}

# The demo's synthetic grid, for wind that producer.py publishes. With no wind files and no
# `intervals`, the run goes on until an `end` event comes.
network: ../../config/demo/grid.m
start: 2025-03-03T00:00:00Z
interval: 1h
horizon: 24
wind:
  farms:
    - {name: coast, bus: 1, capacity: 380}
    - {name: hills, bus: 6, capacity: 180}

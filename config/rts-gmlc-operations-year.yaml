# The year 2020 on RTS-GMLC as it is operated: unit commitment, wind, solar, hydro, a battery, a DC line and reserves.
# The data is by DOE/NREL/ALLIANCE.
#
#   windlass data get rts-gmlc
#   windlass run config/rts-gmlc-operations-year.yaml --out out-year
#
# 'data get' imports the files that are named here. docs/import.md says what that assumes and leaves out.
# The files have no rows before the start, so the first weeks' scenarios lean on the prior.
network: data:rts-gmlc/imported/grid.m
start: 2020-01-01T00:00:00Z
interval: 1h
intervals: 8784
horizon: 24
policy: stochastic

commitment:
  every: 24
  horizon: 48

generators:
  regulationCost: curve
  table: data:rts-gmlc/imported/units.csv
  units:
    - rows: [75, 76, 77, 78, 79, 80, 81, 83, 84, 85, 86, 87, 88, 89, 90, 91, 93, 94, 95, 96, 123, 124, 125, 126, 127,
        128, 129, 130, 131, 132, 133, 134, 135, 136, 137, 138, 139, 140, 141, 142, 143, 144, 145, 146, 147, 148, 149,
        150, 151, 152, 153]
      availableMw: data:rts-gmlc/imported/must-take.csv
      minimumMw: data:rts-gmlc/imported/must-take.csv

solar:
  farms:
    - {name: 320_PV_1, bus: 320, capacity: 51.6}
    - {name: 314_PV_1, bus: 314, capacity: 51.6}
    - {name: 314_PV_2, bus: 314, capacity: 51.6}
    - {name: 313_PV_1, bus: 313, capacity: 95.1}
    - {name: 314_PV_3, bus: 314, capacity: 92.7}
    - {name: 314_PV_4, bus: 314, capacity: 51.6}
    - {name: 313_PV_2, bus: 313, capacity: 93.3}
    - {name: 310_PV_1, bus: 310, capacity: 51.7}
    - {name: 324_PV_1, bus: 324, capacity: 49.7}
    - {name: 312_PV_1, bus: 312, capacity: 94.1}
    - {name: 310_PV_2, bus: 310, capacity: 51.6}
    - {name: 324_PV_2, bus: 324, capacity: 51.6}
    - {name: 324_PV_3, bus: 324, capacity: 51}
    - {name: 113_PV_1, bus: 113, capacity: 93.6}
    - {name: 319_PV_1, bus: 319, capacity: 188.2}
    - {name: 215_PV_1, bus: 215, capacity: 125.1}
    - {name: 102_PV_1, bus: 102, capacity: 25.6}
    - {name: 101_PV_1, bus: 101, capacity: 25.9}
    - {name: 102_PV_2, bus: 102, capacity: 25.3}
    - {name: 104_PV_1, bus: 104, capacity: 26.8}
    - {name: 101_PV_2, bus: 101, capacity: 26.7}
    - {name: 101_PV_3, bus: 101, capacity: 26.2}
    - {name: 101_PV_4, bus: 101, capacity: 25.8}
    - {name: 103_PV_1, bus: 103, capacity: 61.5}
    - {name: 119_PV_1, bus: 119, capacity: 66.6}
  offersReserve: true
  profile: data:rts-gmlc/imported/solar-profile.csv

wind:
  farms:
    - {name: 309_WIND_1, bus: 309, capacity: 148.3}
    - {name: 317_WIND_1, bus: 317, capacity: 799.1}
    - {name: 303_WIND_1, bus: 303, capacity: 847}
    - {name: 122_WIND_1, bus: 122, capacity: 713.5}
  offersReserve: true
  forecasts: data:rts-gmlc/imported/wind-forecasts.csv
  actuals: data:rts-gmlc/imported/wind-actuals.csv

load:
  columns: area
  profile: data:rts-gmlc/imported/load-profile.csv

storage:
  - name: 313_STORAGE_1
    bus: 313
    energyMwh: 150
    initialMwh: 75
    chargeMw: 50
    dischargeMw: 50
    chargeEfficiency: 0.921954445729
    dischargeEfficiency: 0.921954445729
    offersReserve: false

links:
  - {name: DC1, from: 113, to: 316, maxMw: 100}

reserves:
  - {name: Spin_Up_R1, within: 10m, areas: [1], requirementMw: data:rts-gmlc/imported/reserve-requirements.csv}
  - {name: Spin_Up_R2, within: 10m, areas: [2], requirementMw: data:rts-gmlc/imported/reserve-requirements.csv}
  - {name: Spin_Up_R3, within: 10m, areas: [3], requirementMw: data:rts-gmlc/imported/reserve-requirements.csv}
  - {name: Flex_Up, within: 20m, requirementMw: data:rts-gmlc/imported/reserve-requirements.csv}
  - {name: Flex_Down, direction: down, within: 20m, requirementMw: data:rts-gmlc/imported/reserve-requirements.csv}
  - {name: Reg_Up, within: 5m, requirementMw: data:rts-gmlc/imported/reserve-requirements.csv}
  - {name: Reg_Down, direction: down, within: 5m, requirementMw: data:rts-gmlc/imported/reserve-requirements.csv}

map:
  buses: data:rts-gmlc/imported/bus-map.csv
  lines: data:rts-gmlc/imported/line-names.csv

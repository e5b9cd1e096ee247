# How much wind can the synthetic demo grid take, and what does flexible demand buy?
#
#   windlass stress config/stress-demo.yaml --out out-stress
study: demo.yaml

set:                  # for every run
  intervals: 72
  wind.scenarioCount: 10

sweep:                # every combination is run
  load.flexible.flexibility: [0, 0.1, 0.3]
  wind.scale: [0.5, 1, 1.5, 2, 3, 5]

limit:                # the most wind within these bounds, at each flexibility
  spillShare: 0.1
  shedMwh: 0
  maxScale: 2
  tolerance: 0.02

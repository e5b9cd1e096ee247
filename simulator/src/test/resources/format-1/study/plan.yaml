study: study.yaml
sweep: {wind.scale: [0.5, 1]}

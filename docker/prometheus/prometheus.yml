global:
  # Shorter than an interval of the paced demo, so that none is missed.
  scrape_interval: 2s
  evaluation_interval: 5s

rule_files: [alerts.yml]

scrape_configs:
  - job_name: windlass
    static_configs:
      - targets: ["feed:9400", "dispatch:9400", "settle:9400"]

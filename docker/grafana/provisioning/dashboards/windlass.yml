apiVersion: 1
providers:
  - name: windlass
    type: file
    options: {path: /etc/grafana/dashboards}

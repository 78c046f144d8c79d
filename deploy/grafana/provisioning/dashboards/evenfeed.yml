apiVersion: 1
providers:
  - name: evenfeed
    type: file
    options:
      path: /etc/grafana/dashboards

# The dashboard. Any instance shows every line.
apiVersion: v1
kind: Service
metadata:
  name: evenfeed
spec:
  selector:
    app.kubernetes.io/name: evenfeed
  ports:
    - {name: http, port: 8080, targetPort: http}
---
# Each pod by itself, ready or not: Prometheus must still see one that restores or has lost Kafka.
apiVersion: v1
kind: Service
metadata:
  name: evenfeed-pods
spec:
  clusterIP: None
  publishNotReadyAddresses: true
  selector:
    app.kubernetes.io/name: evenfeed
  ports:
    - {name: http, port: 8080, targetPort: http}

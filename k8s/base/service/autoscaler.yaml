apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: kapital
spec:
  scaleTargetRef: { apiVersion: apps/v1, kind: Deployment, name: kapital }
  minReplicas: 2
  # No more than KAPITAL_KAFKA_PARTITIONS: a further replica would get no partition.
  maxReplicas: 4
  metrics:
    - type: Resource
      resource:
        name: cpu
        target: { type: Utilization, averageUtilization: 200 }
  behavior:
    # Each change of size is a rebalance.
    scaleDown: { stabilizationWindowSeconds: 900 }

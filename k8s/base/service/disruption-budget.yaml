apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: kapital
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector: { matchLabels: {} }

apiVersion: v1
kind: Namespace
metadata:
  name: kapital
  labels:
    pod-security.kubernetes.io/enforce: restricted

# Set your controller to take bodies of 64 MB, to wait five minutes for an answer, not to buffer event streams,
# and to refuse /metrics.
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: kapital
spec:
  tls:
    - { hosts: [kapital.example.com], secretName: kapital-tls }
  rules:
    - host: kapital.example.com
      http:
        paths:
          - path: /
            pathType: Prefix
            backend:
              service: { name: kapital-gateway, port: { name: http } }

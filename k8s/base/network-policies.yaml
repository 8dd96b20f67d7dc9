# Nothing goes in or out but what these policies allow. Postgres and Kafka are known here only by their ports.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: kapital-services
spec:
  podSelector:
    matchLabels: { app.kubernetes.io/part-of: kapital }
  policyTypes: [Ingress, Egress]
  ingress:
    - ports: [{ port: 7070 }]
      from:
        - podSelector:
            matchLabels: { app.kubernetes.io/part-of: kapital }
            matchExpressions:
              - { key: app.kubernetes.io/name, operator: In, values: [gateway, ingestion, reporting] }
    - ports: [{ port: 8080 }]
      from:
        - namespaceSelector:
            matchLabels: { kapital/scrapes: allowed }
  egress:
    - ports: [{ port: 7070 }]
      to:
        - podSelector:
            matchLabels: { app.kubernetes.io/part-of: kapital }
    - ports: [{ port: 53, protocol: UDP }, { port: 53 }]
      to:
        - namespaceSelector:
            matchLabels: { kubernetes.io/metadata.name: kube-system }
    - ports: [{ port: 5432 }, { port: 9092, endPort: 9096 }]
---
# Clients come from namespaces that carry this label. The way out is for an OIDC issuer's keys.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: kapital-gateway
spec:
  podSelector:
    matchLabels: { app.kubernetes.io/part-of: kapital, app.kubernetes.io/name: gateway }
  policyTypes: [Ingress, Egress]
  ingress:
    - ports: [{ port: 8080 }]
      from:
        - namespaceSelector:
            matchLabels: { kapital/clients: allowed }
  egress:
    - ports: [{ port: 443 }]
---
# Webhooks and e-mail.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: kapital-alerts
spec:
  podSelector:
    matchLabels: { app.kubernetes.io/part-of: kapital, app.kubernetes.io/name: alerts }
  policyTypes: [Egress]
  egress:
    - ports: [{ port: 443 }, { port: 465 }, { port: 587 }]

# An overlay supplies the image, the brokers and the namespace. The Secret `kapital-secrets` is made apart from both.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - services/ingestion
  - services/credit-risk
  - services/op-risk
  - services/own-funds
  - services/large-exposures
  - services/alerts
  - services/reporting
  - services/gateway
  - migration-job.yaml
  - network-policies.yaml
labels:
  - pairs: { app.kubernetes.io/part-of: kapital }
    includeTemplates: true
configMapGenerator:
  - name: kapital-settings
    literals:
      - KAPITAL_SERVICE_ADDRESSES=kapital-{service}:7070

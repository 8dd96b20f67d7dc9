apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [../../service]
nameSuffix: -alerts
labels:
  - pairs: { app.kubernetes.io/name: alerts }
    includeSelectors: true
patches:
  - target: { kind: Deployment }
    patch: |
      - { op: add, path: /spec/template/spec/containers/0/args, value: [dist/alerts/main.js] }
      - op: add
        path: /spec/template/spec/containers/0/env/-
        value:
          name: KAPITAL_SMTP_URL
          valueFrom:
            secretKeyRef: { name: kapital-secrets, key: KAPITAL_SMTP_URL, optional: true }

apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [../../service]
nameSuffix: -credit-risk
labels:
  - pairs: { app.kubernetes.io/name: credit-risk }
    includeSelectors: true
patches:
  - target: { kind: Deployment }
    patch: |
      - { op: add, path: /spec/template/spec/containers/0/args, value: [dist/credit-risk/main.js] }
      - { op: replace, path: /spec/template/spec/containers/0/resources/limits/memory, value: 4Gi }

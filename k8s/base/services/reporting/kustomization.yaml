apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [../../service]
nameSuffix: -reporting
labels:
  - pairs: { app.kubernetes.io/name: reporting }
    includeSelectors: true
patches:
  - target: { kind: Deployment }
    patch: |
      - { op: add, path: /spec/template/spec/containers/0/args, value: [dist/reporting/main.js] }
      - { op: replace, path: /spec/template/spec/containers/0/resources/limits/memory, value: 4Gi }

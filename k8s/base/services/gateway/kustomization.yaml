apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [../../service]
nameSuffix: -gateway
labels:
  - pairs: { app.kubernetes.io/name: gateway }
    includeSelectors: true
patches:
  - target: { kind: Deployment }
    patch: |
      - { op: add, path: /spec/template/spec/containers/0/args, value: [dist/gateway/main.js] }
      - { op: remove, path: /spec/template/spec/containers/0/ports/1 }
      - { op: test, path: /spec/template/spec/containers/0/env/2/name, value: KAPITAL_KAFKA_SASL_PASSWORD }
      - { op: remove, path: /spec/template/spec/containers/0/env/2 }
      - op: add
        path: /spec/template/spec/containers/0/env/-
        value:
          name: KAPITAL_TOKEN
          valueFrom:
            secretKeyRef: { name: kapital-secrets, key: KAPITAL_TOKEN, optional: true }
  - target: { kind: Service }
    patch: |
      - { op: remove, path: /spec/publishNotReadyAddresses }
      - { op: replace, path: /spec/ports, value: [{ name: http, port: 80, targetPort: http }] }

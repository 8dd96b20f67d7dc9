# Copy this folder, and put in your own registry, brokers and host name.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: kapital
resources: [../../base, namespace.yaml, ingress.yaml]
images:
  - { name: kapital, newName: registry.example.com/kapital, newTag: 0.1.0 }
configMapGenerator:
  - name: kapital-settings
    behavior: merge
    literals:
      - KAPITAL_KAFKA_BROKERS=kafka-1.example.com:9093,kafka-2.example.com:9093,kafka-3.example.com:9093
      - KAPITAL_KAFKA_TLS=true
      - KAPITAL_KAFKA_SASL_MECHANISM=scram-sha-512
      - KAPITAL_KAFKA_SASL_USERNAME=kapital
      - KAPITAL_MAIL_FROM=kapital@example.com
      - KAPITAL_PUBLIC_URL=https://kapital.example.com
patches:
  - target: { kind: HorizontalPodAutoscaler, name: kapital-credit-risk }
    patch: |
      - { op: replace, path: /spec/maxReplicas, value: 6 }

apiVersion: v1
kind: Service
metadata:
  name: kapital
spec:
  # A service that has lost Kafka is not ready, but it can still store records and answer questions.
  publishNotReadyAddresses: true
  ports:
    - { name: query, port: 7070, targetPort: query }

apiVersion: batch/v1
kind: Job
metadata:
  name: kapital-migrate
spec:
  backoffLimit: 10
  # A Job cannot be changed, so it must be gone before the next release is applied.
  ttlSecondsAfterFinished: 300
  template:
    metadata:
      labels: { app.kubernetes.io/name: migrate }
    spec:
      restartPolicy: Never
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        seccompProfile: { type: RuntimeDefault }
      containers:
        - name: kapital
          image: kapital
          args: [dist/cli/main.js, migrate]
          envFrom:
            - configMapRef: { name: kapital-settings }
          env:
            - name: DATABASE_URL
              valueFrom:
                secretKeyRef: { name: kapital-secrets, key: DATABASE_URL }
            - name: KAPITAL_KAFKA_SASL_PASSWORD
              valueFrom:
                secretKeyRef: { name: kapital-secrets, key: KAPITAL_KAFKA_SASL_PASSWORD, optional: true }
          resources:
            requests: { cpu: 100m, memory: 256Mi }
            limits: { memory: 512Mi }
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: { drop: [ALL] }

apiVersion: apps/v1
kind: Deployment
metadata:
  name: kapital
spec:
  strategy:
    rollingUpdate: { maxUnavailable: 0, maxSurge: 1 }
  template:
    metadata:
      annotations:
        prometheus.io/scrape: 'true'
        prometheus.io/port: '8080'
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        seccompProfile: { type: RuntimeDefault }
      # The pause before SIGTERM, and then KAPITAL_DRAIN_SECONDS.
      terminationGracePeriodSeconds: 60
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector: { matchLabels: {} }
      containers:
        - name: kapital
          image: kapital
          ports:
            - { name: http, containerPort: 8080 }
            - { name: query, containerPort: 7070 }
          envFrom:
            - configMapRef: { name: kapital-settings }
          env:
            - name: DATABASE_URL
              valueFrom:
                secretKeyRef: { name: kapital-secrets, key: DATABASE_URL }
            - name: KAPITAL_SERVICE_SECRET
              valueFrom:
                secretKeyRef: { name: kapital-secrets, key: KAPITAL_SERVICE_SECRET }
            - name: KAPITAL_KAFKA_SASL_PASSWORD
              valueFrom:
                secretKeyRef: { name: kapital-secrets, key: KAPITAL_KAFKA_SASL_PASSWORD, optional: true }
          startupProbe:
            httpGet: { path: /healthz, port: http }
            periodSeconds: 5
            failureThreshold: 120
          readinessProbe:
            httpGet: { path: /readyz, port: http }
            periodSeconds: 5
            timeoutSeconds: 5
          # Patient, since a large batch can keep the event loop busy for seconds.
          livenessProbe:
            httpGet: { path: /healthz, port: http }
            periodSeconds: 20
            timeoutSeconds: 15
            failureThreshold: 6
          lifecycle:
            # Lets the pod leave its Service before it stops listening.
            preStop:
              exec: { command: [sleep, '5'] }
          resources:
            requests: { cpu: 250m, memory: 256Mi }
            limits: { memory: 2Gi }
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: { drop: [ALL] }
          volumeMounts:
            - { name: tmp, mountPath: /tmp }
      volumes:
        - name: tmp
          emptyDir: { sizeLimit: 1Gi }

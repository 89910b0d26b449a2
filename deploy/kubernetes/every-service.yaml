# What the four services have in common. Kustomize merges it into each Deployment.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: every-service
spec:
  template:
    metadata:
      annotations:
        prometheus.io/scrape: "true"
        prometheus.io/port: "8080"
        prometheus.io/path: /q/metrics
    spec:
      automountServiceAccountToken: false
      # The variables that name other Services could be taken for settings.
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        seccompProfile: {type: RuntimeDefault}
      containers:
        - name: service
          ports:
            - {name: http, containerPort: 8080}
          envFrom:
            - configMapRef: {name: deskmates}
          startupProbe:
            httpGet: {path: /q/health/started, port: http}
            periodSeconds: 2
            timeoutSeconds: 5
            # An hour, as survey-service migrates the database before it answers.
            failureThreshold: 1800
          readinessProbe:
            httpGet: {path: /q/health/ready, port: http}
            timeoutSeconds: 5
          livenessProbe:
            httpGet: {path: /q/health/live, port: http}
            timeoutSeconds: 5
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: kafka-ca, mountPath: /etc/kafka-ca, readOnly: true}
            - {name: tmp, mountPath: /tmp}
      volumes:
        - name: kafka-ca
          secret: {secretName: deskmates-cluster-ca-cert}
        - name: tmp
          emptyDir: {sizeLimit: 1Gi}

apiVersion: apps/v1
kind: Deployment
metadata:
  name: survey-service
spec:
  replicas: 2
  selector:
    matchLabels: {app.kubernetes.io/name: survey-service}
  template:
    metadata:
      labels: {app.kubernetes.io/name: survey-service}
    spec:
      containers:
        - name: service
          image: deskmates/survey-service:1.1.0
          env:
            - name: KAFKA_SASL_JAAS_CONFIG
              valueFrom: {secretKeyRef: {name: survey-service, key: sasl.jaas.config}}
            - name: QUARKUS_DATASOURCE_JDBC_URL
              valueFrom: {secretKeyRef: {name: deskmates-database, key: jdbc-url}}
            - name: QUARKUS_DATASOURCE_USERNAME
              valueFrom: {secretKeyRef: {name: deskmates-database, key: username}}
            - name: QUARKUS_DATASOURCE_PASSWORD
              valueFrom: {secretKeyRef: {name: deskmates-database, key: password}}
            - name: QUARKUS_OIDC_AUTH_SERVER_URL
              valueFrom: {secretKeyRef: {name: deskmates-oidc, key: url}}
            - name: QUARKUS_OIDC_CLIENT_ID
              valueFrom: {secretKeyRef: {name: deskmates-oidc, key: client-id}}
            - name: QUARKUS_OIDC_CREDENTIALS_SECRET
              valueFrom: {secretKeyRef: {name: deskmates-oidc, key: client-secret}}
            # TLS ends at the ingress, which tells the scheme and host that the browser used.
            - {name: QUARKUS_HTTP_PROXY_PROXY_ADDRESS_FORWARDING, value: "true"}
            - {name: QUARKUS_HTTP_PROXY_ALLOW_X_FORWARDED, value: "true"}
            - {name: QUARKUS_HTTP_PROXY_ENABLE_FORWARDED_HOST, value: "true"}
          resources:
            requests: {cpu: 500m, memory: 1Gi}
            limits: {cpu: "2", memory: 1Gi}
---
apiVersion: v1
kind: Service
metadata:
  name: survey-service
spec:
  selector: {app.kubernetes.io/name: survey-service}
  ports:
    - {name: http, port: 80, targetPort: http}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: survey-service
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app.kubernetes.io/name: survey-service}

apiVersion: apps/v1
kind: Deployment
metadata:
  name: orientation-service
spec:
  selector:
    matchLabels: {app.kubernetes.io/name: orientation-service}
  template:
    metadata:
      labels: {app.kubernetes.io/name: orientation-service}
    spec:
      containers:
        - name: service
          image: deskmates/orientation-service:1.1.0
          env:
            - name: KAFKA_SASL_JAAS_CONFIG
              valueFrom: {secretKeyRef: {name: orientation-service, key: sasl.jaas.config}}
          resources:
            requests: {cpu: "1", memory: 640Mi}
            limits: {cpu: "2", memory: 640Mi}
---
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: orientation-service
spec:
  scaleTargetRef: {name: orientation-service}
  minReplicaCount: 1
  maxReplicaCount: 6
  triggers:
    - type: kafka
      authenticationRef: {name: lag-reader}
      metadata:
        bootstrapServers: deskmates-kafka-bootstrap.deskmates.svc:9093
        sasl: scram_sha512
        tls: enable
        consumerGroup: orientation-service
        topic: seating.strings
        offsetResetPolicy: earliest
        # What a replica solves at a time, so that even the smallest window of a term start adds replicas.
        lagThreshold: "2"

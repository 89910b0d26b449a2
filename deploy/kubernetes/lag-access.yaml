# How KEDA signs in to Kafka to read each phase's lag.
apiVersion: keda.sh/v1alpha1
kind: TriggerAuthentication
metadata:
  name: lag-reader
spec:
  configMapTargetRef:
    - {parameter: username, name: lag-reader, key: username}
  secretTargetRef:
    - {parameter: password, name: lag-reader, key: password}
    - {parameter: ca, name: deskmates-cluster-ca-cert, key: ca.crt}
---
apiVersion: v1
kind: ConfigMap
metadata:
  name: lag-reader
data:
  username: lag-reader

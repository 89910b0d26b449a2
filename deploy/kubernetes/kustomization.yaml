apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: deskmates

resources:
  - kafka/cluster.yaml
  - kafka/topics.yaml
  - kafka/service-users.yaml
  - kafka/other-users.yaml
  - survey-service.yaml
  - matching-service.yaml
  - placement-service.yaml
  - orientation-service.yaml
  - lag-access.yaml

patches:
  - path: every-service.yaml
    target: {kind: Deployment}

configMapGenerator:
  - name: deskmates
    literals:
      - KAFKA_BOOTSTRAP_SERVERS=deskmates-kafka-bootstrap:9093
      - KAFKA_SECURITY_PROTOCOL=SASL_SSL
      - KAFKA_SASL_MECHANISM=SCRAM-SHA-512
      - KAFKA_SSL_TRUSTSTORE_TYPE=PEM
      - KAFKA_SSL_TRUSTSTORE_LOCATION=/etc/kafka-ca/ca.crt

apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata:
  name: survey-service
  labels: {strimzi.io/cluster: deskmates}
spec:
  authentication: {type: scram-sha-512}
  authorization:
    type: simple
    acls:
      - {operations: [Read], resource: {type: group, name: survey-service}}
      - {operations: [Read], resource: {type: topic, name: seating.couples}}
      - {operations: [Read], resource: {type: topic, name: seating.strings}}
      - {operations: [Read], resource: {type: topic, name: seating.layouts}}
      - {operations: [Read], resource: {type: topic, name: seating.lessons}}
      - {operations: [Read], resource: {type: topic, name: seating.results}}
      - {operations: [Read], resource: {type: topic, name: seating.failures}}
      - {operations: [Read], resource: {type: topic, name: seating.dead-letters}}
      # It alone writes seating.lessons, and it replays a dead letter to whichever topic that came from.
      - {operations: [Write], resource: {type: topic, name: seating., patternType: prefix}}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata:
  name: matching-service
  labels: {strimzi.io/cluster: deskmates}
spec:
  authentication: {type: scram-sha-512}
  authorization:
    type: simple
    acls:
      - {operations: [Read], resource: {type: group, name: matching-service}}
      - {operations: [Read], resource: {type: topic, name: seating.surveys}}
      - {operations: [Read], resource: {type: topic, name: seating.withdrawals}}
      - {operations: [Write], resource: {type: topic, name: seating.couples}}
      - {operations: [Write], resource: {type: topic, name: seating.failures}}
      - {operations: [Write], resource: {type: topic, name: seating.dead-letters}}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata:
  name: placement-service
  labels: {strimzi.io/cluster: deskmates}
spec:
  authentication: {type: scram-sha-512}
  authorization:
    type: simple
    acls:
      - {operations: [Read], resource: {type: group, name: placement-service}}
      - {operations: [Read], resource: {type: topic, name: seating.couples}}
      - {operations: [Read], resource: {type: topic, name: seating.withdrawals}}
      - {operations: [Write], resource: {type: topic, name: seating.strings}}
      - {operations: [Write], resource: {type: topic, name: seating.failures}}
      - {operations: [Write], resource: {type: topic, name: seating.dead-letters}}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata:
  name: orientation-service
  labels: {strimzi.io/cluster: deskmates}
spec:
  authentication: {type: scram-sha-512}
  authorization:
    type: simple
    acls:
      - {operations: [Read], resource: {type: group, name: orientation-service}}
      - {operations: [Read], resource: {type: topic, name: seating.strings}}
      - {operations: [Read], resource: {type: topic, name: seating.withdrawals}}
      - {operations: [Write], resource: {type: topic, name: seating.layouts}}
      - {operations: [Write], resource: {type: topic, name: seating.results}}
      - {operations: [Write], resource: {type: topic, name: seating.failures}}
      - {operations: [Write], resource: {type: topic, name: seating.dead-letters}}

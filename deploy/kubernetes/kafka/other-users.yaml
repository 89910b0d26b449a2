# KEDA sees offsets, and no records.
apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata:
  name: lag-reader
  labels: {strimzi.io/cluster: deskmates}
spec:
  authentication: {type: scram-sha-512}
  authorization:
    type: simple
    acls:
      - {operations: [Describe], resource: {type: group, name: matching-service}}
      - {operations: [Describe], resource: {type: topic, name: seating.surveys}}
      - {operations: [Describe], resource: {type: group, name: placement-service}}
      - {operations: [Describe], resource: {type: topic, name: seating.couples}}
      - {operations: [Describe], resource: {type: group, name: orientation-service}}
      - {operations: [Describe], resource: {type: topic, name: seating.strings}}
---
# A timetabling system sees seats, and no choices.
apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata:
  name: timetabling
  labels: {strimzi.io/cluster: deskmates}
spec:
  authentication: {type: scram-sha-512}
  authorization:
    type: simple
    acls:
      - {operations: [Read], resource: {type: group, name: timetabling, patternType: prefix}}
      - {operations: [Read], resource: {type: topic, name: seating.layouts}}
      - {operations: [Read], resource: {type: topic, name: seating.lessons}}
---
# A district system that sends its own surveys.
apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata:
  name: district-system
  labels: {strimzi.io/cluster: deskmates}
spec:
  authentication: {type: scram-sha-512}
  authorization:
    type: simple
    acls:
      - {operations: [Read], resource: {type: group, name: district-system, patternType: prefix}}
      - {operations: [Write], resource: {type: topic, name: seating.surveys}}
      - {operations: [Read], resource: {type: topic, name: seating.layouts}}
      - {operations: [Read], resource: {type: topic, name: seating.lessons}}
      - {operations: [Read], resource: {type: topic, name: seating.failures}}

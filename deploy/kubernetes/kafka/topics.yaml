# Records expire, or are compacted, after two days. That acts only on closed segments, so each closes after six hours.
# Tombstones stay for 30 days.
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: seating.surveys
  labels: {strimzi.io/cluster: deskmates}
spec:
  partitions: 12
  replicas: 3
  config:
    cleanup.policy: delete
    retention.ms: 172800000
    segment.ms: 21600000
    min.insync.replicas: 2
    max.message.bytes: 16777216
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: seating.couples
  labels: {strimzi.io/cluster: deskmates}
spec:
  partitions: 12
  replicas: 3
  config:
    cleanup.policy: delete
    retention.ms: 172800000
    segment.ms: 21600000
    min.insync.replicas: 2
    max.message.bytes: 16777216
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: seating.strings
  labels: {strimzi.io/cluster: deskmates}
spec:
  partitions: 12
  replicas: 3
  config:
    cleanup.policy: delete
    retention.ms: 172800000
    segment.ms: 21600000
    min.insync.replicas: 2
    max.message.bytes: 16777216
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: seating.layouts
  labels: {strimzi.io/cluster: deskmates}
spec:
  partitions: 12
  replicas: 3
  config:
    cleanup.policy: compact
    max.compaction.lag.ms: 172800000
    delete.retention.ms: 2592000000
    segment.ms: 21600000
    min.insync.replicas: 2
    max.message.bytes: 16777216
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: seating.lessons
  labels: {strimzi.io/cluster: deskmates}
spec:
  partitions: 12
  replicas: 3
  config:
    cleanup.policy: compact
    max.compaction.lag.ms: 172800000
    delete.retention.ms: 2592000000
    segment.ms: 21600000
    min.insync.replicas: 2
    max.message.bytes: 16777216
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: seating.results
  labels: {strimzi.io/cluster: deskmates}
spec:
  partitions: 12
  replicas: 3
  config:
    cleanup.policy: delete
    retention.ms: 172800000
    segment.ms: 21600000
    min.insync.replicas: 2
    max.message.bytes: 16777216
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: seating.failures
  labels: {strimzi.io/cluster: deskmates}
spec:
  partitions: 12
  replicas: 3
  config:
    cleanup.policy: delete
    retention.ms: 172800000
    segment.ms: 21600000
    min.insync.replicas: 2
    max.message.bytes: 16777216
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: seating.dead-letters
  labels: {strimzi.io/cluster: deskmates}
spec:
  partitions: 12
  replicas: 3
  config:
    cleanup.policy: delete
    retention.ms: 172800000
    segment.ms: 21600000
    min.insync.replicas: 2
    max.message.bytes: 16777216
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: seating.withdrawals
  labels: {strimzi.io/cluster: deskmates}
spec:
  partitions: 1
  replicas: 3
  config:
    cleanup.policy: compact
    max.compaction.lag.ms: 172800000
    delete.retention.ms: 2592000000
    segment.ms: 21600000
    min.insync.replicas: 2
    max.message.bytes: 16777216

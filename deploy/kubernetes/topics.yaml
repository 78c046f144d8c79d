# For a Strimzi cluster named kafka, with three brokers or more. Apply these in its namespace, before the dispatcher.
# Keep the two inputs and the inbox for longer than any outage of the dispatcher.
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: evenfeed.orders
  labels:
    strimzi.io/cluster: kafka
spec:
  partitions: 4
  replicas: 3
  config:
    cleanup.policy: delete
    message.timestamp.type: LogAppendTime
    retention.ms: 604800000
    min.insync.replicas: 2
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: evenfeed.line-events
  labels:
    strimzi.io/cluster: kafka
spec:
  partitions: 4
  replicas: 3
  config:
    cleanup.policy: delete
    message.timestamp.type: LogAppendTime
    retention.ms: 604800000
    min.insync.replicas: 2
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: evenfeed.feed
  labels:
    strimzi.io/cluster: kafka
spec:
  partitions: 4
  replicas: 3
  config:
    cleanup.policy: delete
    retention.ms: 604800000
    min.insync.replicas: 2
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: evenfeed.monitor
  labels:
    strimzi.io/cluster: kafka
spec:
  partitions: 4
  replicas: 3
  config:
    cleanup.policy: compact
    segment.bytes: 16777216
    segment.ms: 3600000
    max.compaction.lag.ms: 21600000
    min.cleanable.dirty.ratio: 0.1
    min.insync.replicas: 2
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: evenfeed.lines
  labels:
    strimzi.io/cluster: kafka
spec:
  partitions: 4
  replicas: 3
  config:
    cleanup.policy: compact
    segment.bytes: 16777216
    segment.ms: 3600000
    max.compaction.lag.ms: 21600000
    min.cleanable.dirty.ratio: 0.1
    min.insync.replicas: 2
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: evenfeed.schedule
  labels:
    strimzi.io/cluster: kafka
spec:
  partitions: 4
  replicas: 3
  config:
    cleanup.policy: delete
    retention.ms: 604800000
    min.insync.replicas: 2
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: evenfeed.rejected
  labels:
    strimzi.io/cluster: kafka
spec:
  partitions: 4
  replicas: 3
  config:
    cleanup.policy: delete
    retention.ms: 604800000
    min.insync.replicas: 2
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: evenfeed.receipts
  labels:
    strimzi.io/cluster: kafka
spec:
  partitions: 1
  replicas: 3
  config:
    cleanup.policy: delete
    retention.ms: 86400000
    segment.ms: 86400000
    min.insync.replicas: 2
---
# The inbox and the changelog have the same number of partitions, and it can never change.
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: evenfeed.inbox
  labels:
    strimzi.io/cluster: kafka
spec:
  partitions: 4
  replicas: 3
  config:
    cleanup.policy: delete
    retention.ms: 604800000
    segment.ms: 86400000
    min.insync.replicas: 2
---
# Every line's state. Deleting this resource deletes the topic.
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: evenfeed-lines-changelog
  labels:
    strimzi.io/cluster: kafka
spec:
  partitions: 4
  replicas: 3
  config:
    cleanup.policy: compact
    delete.retention.ms: 86400000
    segment.bytes: 16777216
    min.insync.replicas: 2

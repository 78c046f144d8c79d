"""Builds every unit on the feed once. Usage: python3 feed.py [HOST:PORT]. Needs confluent-kafka."""

import json
import sys

from confluent_kafka import Consumer, KafkaException

consumer = Consumer({
    "bootstrap.servers": sys.argv[1] if len(sys.argv) > 1 else "127.0.0.1:9092",
    "group.id": "example-python",
    "isolation.level": "read_committed",  # Never a unit that was rolled back.
    "auto.offset.reset": "earliest",
    "enable.auto.offset.store": False,
})
consumer.subscribe(["evenfeed.feed"])

# Kafka may hand a record over again after a restart. In a plant, store each line's last seq together with the job.
handled: dict[str, int] = {}
try:
    while True:
        record = consumer.poll(1.0)
        if record is None:
            continue
        if record.error():
            raise KafkaException(record.error())
        unit = json.loads(record.value())
        if unit["seq"] > handled.get(unit["line"], 0):
            print(unit["line"], unit["seq"], unit["product"])
            handled[unit["line"]] = unit["seq"]
        consumer.store_offsets(record)
except KeyboardInterrupt:
    pass
finally:
    consumer.close()

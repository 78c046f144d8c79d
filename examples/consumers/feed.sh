#!/bin/sh
# Prints every unit on the feed. Usage: sh feed.sh [HOST:PORT]
exec kcat -C -b "${1:-127.0.0.1:9092}" -t evenfeed.feed -X isolation.level=read_committed -q -u

asyncapi: 3.0.0
info:
  title: Evenfeed
  version: 0.1.0
  description: >-
    The dispatcher's topics. Later releases may add fields, reasons, alerts and warnings, so ignore those you do not know.
defaultContentType: application/json
servers:
  embeddedBroker:
    host: 127.0.0.1:9092
    protocol: kafka
    description: The broker that `evenfeed run` starts.
channels:
  orders:
    address: '{prefix}.orders'
    description: >-
      Any key or none. One key a line keeps its orders in order. Debezium's change events are read too. An order's
      sequenceRules have the same form as those in a line's settings.
    parameters:
      prefix:
        $ref: '#/components/parameters/prefix'
    messages:
      order:
        payload:
          $ref: './order.schema.json'
  lineEvents:
    address: '{prefix}.line-events'
    description: Any key or none.
    parameters:
      prefix:
        $ref: '#/components/parameters/prefix'
    messages:
      line-event:
        payload:
          $ref: './line-event.schema.json'
  feed:
    address: '{prefix}.feed'
    description: Keyed by line. Read it with isolation.level=read_committed.
    parameters:
      prefix:
        $ref: '#/components/parameters/prefix'
    messages:
      feed:
        payload:
          $ref: './feed.schema.json'
  schedule:
    address: '{prefix}.schedule'
    description: Keyed by line. Only lines with a frozen zone write to it. Read it with isolation.level=read_committed.
    parameters:
      prefix:
        $ref: '#/components/parameters/prefix'
    messages:
      schedule:
        payload:
          $ref: './schedule.schema.json'
  monitor:
    address: '{prefix}.monitor'
    description: Compacted, keyed by line/period. A record without a value removes a forgotten period.
    parameters:
      prefix:
        $ref: '#/components/parameters/prefix'
    messages:
      monitor:
        payload:
          $ref: './monitor.schema.json'
  lines:
    address: '{prefix}.lines'
    description: Compacted, keyed by line. A record without a value removes a line that has only had a hold.
    parameters:
      prefix:
        $ref: '#/components/parameters/prefix'
    messages:
      line:
        payload:
          $ref: './line.schema.json'
  rejected:
    address: '{prefix}.rejected'
    description: Keyed by line, where it is known.
    parameters:
      prefix:
        $ref: '#/components/parameters/prefix'
    messages:
      rejected:
        payload:
          $ref: './rejected.schema.json'
  receipts:
    address: '{prefix}.receipts'
    description: Keyed by the request's id.
    parameters:
      prefix:
        $ref: '#/components/parameters/prefix'
    messages:
      receipt:
        payload:
          $ref: './receipt.schema.json'
operations:
  receiveOrders:
    action: receive
    channel:
      $ref: '#/channels/orders'
  receiveLineEvents:
    action: receive
    channel:
      $ref: '#/channels/lineEvents'
  sendFeed:
    action: send
    channel:
      $ref: '#/channels/feed'
  sendMonitor:
    action: send
    channel:
      $ref: '#/channels/monitor'
  sendSchedule:
    action: send
    channel:
      $ref: '#/channels/schedule'
  sendLines:
    action: send
    channel:
      $ref: '#/channels/lines'
  sendRejected:
    action: send
    channel:
      $ref: '#/channels/rejected'
  sendReceipts:
    action: send
    channel:
      $ref: '#/channels/receipts'
components:
  parameters:
    prefix:
      description: The dispatcher's --prefix.
      default: evenfeed

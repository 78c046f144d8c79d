# docs/runbook.md says what to do about each. The scrape job must be named evenfeed.
groups:
  # Every instance reports every line and counts every rejection: max, never sum. It counts only its own warnings.
  - name: evenfeed-lines
    rules:
      - alert: EvenfeedLineFault
        expr: max by (line) (evenfeed_line_alert{alert="fault"}) == 1
        labels: {severity: critical}
        annotations:
          summary: A fault in Evenfeed has stopped line {{ $labels.line }}; keep the log

      - alert: EvenfeedLineStalled
        expr: max by (line) (evenfeed_line_alert{alert="stalled"}) == 1
        labels: {severity: critical}
        annotations:
          summary: Line {{ $labels.line }} is at its limit and confirms nothing

      - alert: EvenfeedLineNoWorkingTime
        expr: max by (line) (evenfeed_line_alert{alert="no-working-time"}) == 1
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: The calendar of line {{ $labels.line }} has no working time ahead

      - alert: EvenfeedLineHeld
        expr: max by (line) (evenfeed_line_alert{alert="held"}) == 1
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: Line {{ $labels.line }} has been held, or a branch of it, for 5 minutes

      - alert: EvenfeedLineLate
        expr: max by (line) (evenfeed_line_alert{alert="late"}) == 1
        for: 1m
        labels: {severity: warning}
        annotations:
          summary: Line {{ $labels.line }} will end its period late

      - alert: EvenfeedLineExcess
        expr: max by (line) (evenfeed_line_alert{alert="excess"}) == 1
        labels: {severity: warning}
        annotations:
          summary: Line {{ $labels.line }} has released more than is ordered

      - alert: EvenfeedLineBreaksRules
        expr: max by (line) (evenfeed_line_alert{alert="rules"}) == 1
        for: 1m
        labels: {severity: warning}
        annotations:
          summary: The sequence of line {{ $labels.line }} breaks a sequence rule

      - alert: EvenfeedLineUneven
        expr: max by (line) (evenfeed_line_alert{alert="uneven"}) == 1
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: Line {{ $labels.line }} gets units at its fork in a worse order than they were released

      # It ends when a later period of the line ends with no shortfall.
      - alert: EvenfeedLineShortfall
        expr: max by (line) (evenfeed_line_shortfall_units) > 0
        labels: {severity: warning}
        annotations:
          summary: The last period of line {{ $labels.line }} ended with a shortfall of {{ $value }}

      - alert: EvenfeedWarnings
        expr: sum by (code) (increase(evenfeed_warnings_total[10m])) > 0
        labels: {severity: warning}
        annotations:
          summary: An order or a line event probably did not do what its sender meant ({{ $labels.code }})

      - alert: EvenfeedRejections
        expr: max by (reason) (increase(evenfeed_rejections_total{reason!~"internal-error|input-gap"}[10m])) > 0
        labels: {severity: warning}
        annotations:
          summary: An order or a line event was rejected as {{ $labels.reason }}

  - name: evenfeed-dispatcher
    rules:
      - alert: EvenfeedInternalError
        expr: max(increase(evenfeed_rejections_total{reason="internal-error"}[10m])) > 0
        labels: {severity: critical}
        annotations:
          summary: A fault in Evenfeed rejected an input; keep the log

      # A gap is mostly found at a start, before the first scrape, where increase() cannot see it.
      - alert: EvenfeedInputGap
        expr: >-
          max(increase(evenfeed_rejections_total{reason="input-gap"}[10m])) > 0
          or max(evenfeed_rejections_total{reason="input-gap"} and on (job, instance) process_uptime_seconds < 600) > 0
        labels: {severity: critical}
        annotations:
          summary: Orders or line events were deleted before they were read

      - alert: EvenfeedInstanceDown
        expr: up{job="evenfeed"} == 0
        for: 2m
        labels: {severity: warning}
        annotations:
          summary: Dispatcher {{ $labels.instance }} does not answer

      # Long enough for a rebalance and an ordinary restore.
      - alert: EvenfeedInstanceNotReady
        expr: evenfeed_ready == 0
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: Dispatcher {{ $labels.instance }} runs but does not process

      # Also when no instance is left to scrape. The lines' own alerts can be silent then.
      - alert: EvenfeedNotDispatching
        expr: absent(evenfeed_ready == 1)
        for: 1m
        labels: {severity: critical}
        annotations:
          summary: No dispatcher is ready, so no unit is released

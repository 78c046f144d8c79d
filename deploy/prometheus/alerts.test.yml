# promtool test rules alerts.test.yml
rule_files: [alerts.yml]
evaluation_interval: 1m

tests:
  - name: one stalled line is one alert, whichever instances report it
    interval: 1m
    input_series:
      - {series: 'evenfeed_line_alert{instance="a", line="doors", alert="stalled"}', values: 0 1x8 0}
      - {series: 'evenfeed_line_alert{instance="b", line="doors", alert="stalled"}', values: 0 1x6 stale}
      - {series: 'evenfeed_line_alert{instance="a", line="seats", alert="stalled"}', values: 0x10}
    alert_rule_test:
      - {eval_time: 0m, alertname: EvenfeedLineStalled}
      - eval_time: 1m
        alertname: EvenfeedLineStalled
        exp_alerts:
          - exp_labels: {line: doors, severity: critical}
            exp_annotations: {summary: 'Line doors is at its limit and confirms nothing'}
      - {eval_time: 10m, alertname: EvenfeedLineStalled}

  - name: a calendar that is mended within five minutes raises nothing
    interval: 1m
    input_series:
      - {series: 'evenfeed_line_alert{instance="a", line="doors", alert="no-working-time"}', values: 0 1x8 0}
      - {series: 'evenfeed_line_alert{instance="b", line="doors", alert="no-working-time"}', values: 0 1x6 stale}
      - {series: 'evenfeed_line_alert{instance="a", line="seats", alert="no-working-time"}', values: 0 1x3 0x5}
    alert_rule_test:
      - {eval_time: 5m, alertname: EvenfeedLineNoWorkingTime}
      - eval_time: 6m
        alertname: EvenfeedLineNoWorkingTime
        exp_alerts:
          - exp_labels: {line: doors, severity: warning}
            exp_annotations: {summary: 'The calendar of line doors has no working time ahead'}
      - {eval_time: 10m, alertname: EvenfeedLineNoWorkingTime}

  - name: a shortfall is counted once, whichever instances report it, until a period ends without one
    interval: 1m
    input_series:
      - {series: 'evenfeed_line_shortfall_units{instance="a", line="doors"}', values: 0 12x8 0}
      - {series: 'evenfeed_line_shortfall_units{instance="b", line="doors"}', values: 0 12x8 0}
      - {series: 'evenfeed_line_shortfall_units{instance="a", line="seats"}', values: 0x10}
    alert_rule_test:
      - {eval_time: 0m, alertname: EvenfeedLineShortfall}
      - eval_time: 1m
        alertname: EvenfeedLineShortfall
        exp_alerts:
          - exp_labels: {line: doors, severity: warning}
            exp_annotations: {summary: 'The last period of line doors ended with a shortfall of 12'}
      - {eval_time: 10m, alertname: EvenfeedLineShortfall}

  - name: one held line is one alert, whichever instances report it
    interval: 1m
    input_series:
      - {series: 'evenfeed_line_alert{instance="a", line="doors", alert="held"}', values: 0 1x8 0}
      - {series: 'evenfeed_line_alert{instance="b", line="doors", alert="held"}', values: 0 1x6 stale}
      - {series: 'evenfeed_line_alert{instance="a", line="seats", alert="held"}', values: 0x10}
    alert_rule_test:
      - {eval_time: 5m, alertname: EvenfeedLineHeld}
      - eval_time: 6m
        alertname: EvenfeedLineHeld
        exp_alerts:
          - exp_labels: {line: doors, severity: warning}
            exp_annotations: {summary: 'Line doors has been held, or a branch of it, for 5 minutes'}
      - {eval_time: 10m, alertname: EvenfeedLineHeld}

  - name: one late line is one alert, whichever instances report it
    interval: 1m
    input_series:
      - {series: 'evenfeed_line_alert{instance="a", line="doors", alert="late"}', values: 0 1x8 0}
      - {series: 'evenfeed_line_alert{instance="b", line="doors", alert="late"}', values: 0 1x6 stale}
      - {series: 'evenfeed_line_alert{instance="a", line="seats", alert="late"}', values: 0x10}
    alert_rule_test:
      - {eval_time: 1m, alertname: EvenfeedLineLate}
      - eval_time: 2m
        alertname: EvenfeedLineLate
        exp_alerts:
          - exp_labels: {line: doors, severity: warning}
            exp_annotations: {summary: 'Line doors will end its period late'}
      - {eval_time: 10m, alertname: EvenfeedLineLate}

  - name: one excess line is one alert, whichever instances report it
    interval: 1m
    input_series:
      - {series: 'evenfeed_line_alert{instance="a", line="doors", alert="excess"}', values: 0 1x8 0}
      - {series: 'evenfeed_line_alert{instance="b", line="doors", alert="excess"}', values: 0 1x6 stale}
      - {series: 'evenfeed_line_alert{instance="a", line="seats", alert="excess"}', values: 0x10}
    alert_rule_test:
      - {eval_time: 0m, alertname: EvenfeedLineExcess}
      - eval_time: 1m
        alertname: EvenfeedLineExcess
        exp_alerts:
          - exp_labels: {line: doors, severity: warning}
            exp_annotations: {summary: 'Line doors has released more than is ordered'}
      - {eval_time: 10m, alertname: EvenfeedLineExcess}

  - name: one line that breaks rules is one alert, and a violation that is soon cured raises none
    interval: 1m
    input_series:
      - {series: 'evenfeed_line_alert{instance="a", line="cabs", alert="rules"}', values: 0 1x8 0}
      - {series: 'evenfeed_line_alert{instance="b", line="cabs", alert="rules"}', values: 0 1x6 stale}
      - {series: 'evenfeed_line_alert{instance="a", line="seats", alert="rules"}', values: 0 1 0x8}
    alert_rule_test:
      - {eval_time: 1m, alertname: EvenfeedLineBreaksRules}
      - eval_time: 2m
        alertname: EvenfeedLineBreaksRules
        exp_alerts:
          - exp_labels: {line: cabs, severity: warning}
            exp_annotations: {summary: 'The sequence of line cabs breaks a sequence rule'}
      - {eval_time: 10m, alertname: EvenfeedLineBreaksRules}

  - name: one uneven line is one alert, whichever instances report it
    interval: 1m
    input_series:
      - {series: 'evenfeed_line_alert{instance="a", line="doors", alert="uneven"}', values: 0 1x8 0}
      - {series: 'evenfeed_line_alert{instance="b", line="doors", alert="uneven"}', values: 0 1x6 stale}
      - {series: 'evenfeed_line_alert{instance="a", line="seats", alert="uneven"}', values: 0x10}
    alert_rule_test:
      - {eval_time: 5m, alertname: EvenfeedLineUneven}
      - eval_time: 6m
        alertname: EvenfeedLineUneven
        exp_alerts:
          - exp_labels: {line: doors, severity: warning}
            exp_annotations: {summary: 'Line doors gets units at its fork in a worse order than they were released'}
      - {eval_time: 10m, alertname: EvenfeedLineUneven}

  - name: a rejection alerts once for ten minutes, and a restart does not
    interval: 1m
    input_series:
      - {series: 'evenfeed_rejections_total{instance="a", reason="invalid-count"}', values: 0 0 1x20}
      - {series: 'evenfeed_rejections_total{instance="b", reason="invalid-count"}', values: 4 4 5x20}
      - {series: 'evenfeed_rejections_total{instance="a", reason="invalid-json"}', values: 7 7 0x20}
      - {series: 'evenfeed_rejections_total{instance="a", reason="internal-error"}', values: 0 0 1x20}
    alert_rule_test:
      - {eval_time: 1m, alertname: EvenfeedRejections}
      - eval_time: 3m
        alertname: EvenfeedRejections
        exp_alerts:
          - exp_labels: {reason: invalid-count, severity: warning}
            exp_annotations: {summary: An order or a line event was rejected as invalid-count}
      - eval_time: 3m
        alertname: EvenfeedInternalError
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations: {summary: A fault in Evenfeed rejected an input; keep the log}
      - {eval_time: 13m, alertname: EvenfeedRejections}
      - {eval_time: 13m, alertname: EvenfeedInternalError}

  - name: a fault, a warning, and a gap that was counted before the first scrape
    interval: 1m
    input_series:
      - {series: 'evenfeed_line_alert{instance="a", line="doors", alert="fault"}', values: 0 1 0x20}
      - {series: 'evenfeed_warnings_total{instance="a", code="unknown-product"}', values: 0 1x20}
      - {series: 'evenfeed_rejections_total{instance="a", reason="input-gap"}', values: 1x21}
      - {series: 'process_uptime_seconds{instance="a"}', values: 20+60x21}
    alert_rule_test:
      - eval_time: 1m
        alertname: EvenfeedLineFault
        exp_alerts:
          - exp_labels: {line: doors, severity: critical}
            exp_annotations: {summary: A fault in Evenfeed has stopped line doors; keep the log}
      - eval_time: 1m
        alertname: EvenfeedWarnings
        exp_alerts:
          - exp_labels: {code: unknown-product, severity: warning}
            exp_annotations:
              summary: An order or a line event probably did not do what its sender meant (unknown-product)
      - eval_time: 1m
        alertname: EvenfeedInputGap
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations: {summary: Orders or line events were deleted before they were read}
      - {eval_time: 12m, alertname: EvenfeedLineFault}
      - {eval_time: 12m, alertname: EvenfeedWarnings}
      - {eval_time: 12m, alertname: EvenfeedInputGap}

  - name: one instance in trouble is a warning while another processes
    interval: 1m
    input_series:
      - {series: 'up{job="evenfeed", instance="a"}', values: 1 0x10}
      - {series: 'up{job="other", instance="x"}', values: 0x11}
      - {series: 'evenfeed_ready{job="evenfeed", instance="b"}', values: 1 0x10}
      - {series: 'evenfeed_ready{job="evenfeed", instance="c"}', values: 1x11}
    alert_rule_test:
      - {eval_time: 2m, alertname: EvenfeedInstanceDown}
      - eval_time: 3m
        alertname: EvenfeedInstanceDown
        exp_alerts:
          - exp_labels: {job: evenfeed, instance: a, severity: warning}
            exp_annotations: {summary: Dispatcher a does not answer}
      - {eval_time: 5m, alertname: EvenfeedInstanceNotReady}
      - eval_time: 6m
        alertname: EvenfeedInstanceNotReady
        exp_alerts:
          - exp_labels: {job: evenfeed, instance: b, severity: warning}
            exp_annotations: {summary: Dispatcher b runs but does not process}
      - {eval_time: 6m, alertname: EvenfeedNotDispatching}

  - name: a rebalance is silent, but no ready instance, or none at all, is critical
    interval: 1m
    input_series:
      - {series: 'evenfeed_ready{instance="a"}', values: 1 0 1 0 0 1 stale}
    alert_rule_test:
      - {eval_time: 1m, alertname: EvenfeedNotDispatching}
      - eval_time: 4m
        alertname: EvenfeedNotDispatching
        exp_alerts: &stopped
          - exp_labels: {severity: critical}
            exp_annotations: {summary: 'No dispatcher is ready, so no unit is released'}
      - {eval_time: 5m, alertname: EvenfeedNotDispatching}
      - {eval_time: 7m, alertname: EvenfeedNotDispatching, exp_alerts: *stopped}

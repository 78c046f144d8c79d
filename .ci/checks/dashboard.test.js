// Asks a real Prometheus, which scrapes the demo, every query of the Grafana dashboard.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { parse, stringify } from 'yaml';
import { eventually, folder, freePorts, get, run, start } from './processes.js';
import { jar, path, text } from './project.js';

const [kafkaPort, httpPort, port] = await freePorts(3);
const dashboard = JSON.parse(text('deploy/grafana/dashboards/evenfeed.json'));
const line = dashboard.templating.list.find(({ name }) => name === 'line');

const config = parse(text('deploy/prometheus/prometheus.yml'));
config.global.scrape_interval = '1s';
config.rule_files = config.rule_files.map((file) => path(`deploy/prometheus/${file}`));
config.scrape_configs[0].static_configs = [{ targets: [`127.0.0.1:${httpPort}`] }];
writeFileSync(join(folder, 'prometheus.yml'), stringify(config));

const java = ['java', '-Xmx512m', '-XX:TieredStopAtLevel=1', `-Djava.io.tmpdir=${folder}`, '-jar', jar];
const demo = start([...java, 'demo', `--kafka-port=${kafkaPort}`, `--http-port=${httpPort}`]);
const prometheus = start([
  'prometheus',
  '--config.file=prometheus.yml',
  '--storage.tsdb.path=tsdb',
  `--web.listen-address=127.0.0.1:${port}`,
]);

const ask = async (api, parameters) =>
  JSON.parse(await get(port, `/api/v1/${api}?${new URLSearchParams(parameters)}`)).data;

/** A fallback such as `or vector(0)` is taken off, because it would give data for any query. */
async function hasData(expression) {
  const query = expression
    .replaceAll('$line', line.allValue)
    .replaceAll('$__rate_interval', '20s')
    .replace(/ or vector\(\d+\)$/, '');
  const end = Date.now() / 1000;
  const { result } = await ask('query_range', { query, start: end - 180, end, step: 1 });
  return result.some(({ values }) => values.some(([, value]) => Number.isFinite(Number(value))));
}

function allHaveData(expressions) {
  assert.ok(expressions.length > 0);
  return eventually(
    async () => {
      const found = await Promise.all(expressions.map(hasData));
      const empty = expressions.filter((_, index) => !found[index]);
      assert.ok(empty.length === 0, `no data for:\n${empty.join('\n')}`);
    },
    demo,
    prometheus,
  );
}

test('every query of every panel returns data', async () => {
  // The panel of alerts shows only raised ones, and the demo's own come and go.
  await allHaveData(['evenfeed_line_variance{line="doors"}']);
  await run([...java, 'hold', '--line=doors', `--bootstrap-servers=127.0.0.1:${kafkaPort}`]);
  await allHaveData(dashboard.panels.flatMap(({ targets }) => targets.map(({ expr }) => expr)));
});

test("the line variable offers the demo's lines", async () => {
  const [, series, label] = line.query.match(/^label_values\((.*), (\w+)\)$/);
  assert.ok((await ask(`label/${label}/values`, { 'match[]': series })).includes('gearboxes'));
});

// The rules' own tests make their series up, so they would not notice a metric or a label that was renamed.
test('every series that an alert rule selects exists', () => {
  const rules = parse(text('deploy/prometheus/alerts.yml')).groups.flatMap((group) => group.rules);
  return allHaveData(rules.flatMap(({ expr }) => expr.match(/\b(evenfeed_\w+|up)\b({.*?})?/g)));
});

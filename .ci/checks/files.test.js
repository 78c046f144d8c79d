// Each file against the schema or the checker of its own tool.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fromFile, Parser } from '@asyncapi/parser';
import { validate } from 'dockerfile-utils';
import { run } from './processes.js';
import { jar, kafkaRelease, manifestFiles, manifests, path, services, text } from './project.js';

test('the compose file follows its schema', () =>
  run([
    path('.ci/checks/node_modules/.bin/dclint'),
    `--config=${path('.ci/checks/dclint.json')}`,
    '--max-warnings=0',
    path('docker-compose.yml'),
  ]));

test('compose publishes ports on loopback only', () => {
  for (const port of Object.values(services).flatMap(({ ports = [] }) => ports)) {
    assert.match(port, /^127\.0\.0\.1:/);
  }
});

// A single broker loses all replicas of a partition whenever it stops. See docs/runbook.md#a-hanging-transaction.
test('compose and Testcontainers run a Kafka release that is known to leave no transaction hanging', () => {
  assert.ok(['4.1.2', '4.2.0'].includes(kafkaRelease), `Kafka ${kafkaRelease} is not known to be free of the bug`);
  const testBroker = text('dispatcher/src/test/java/io/evenfeed/dispatcher/testing/Kafka.java');
  assert.equal(testBroker.match(/new KafkaContainer\("(.*?)"/)[1], services.kafka.image);
});

test('the Dockerfile is well formed', () => assert.deepEqual(validate(text('deploy/Dockerfile')), []));

test("the manifests follow Kubernetes' schemas", async () => {
  for (const manifest of manifests.filter(({ kind }) => kind !== 'KafkaTopic')) {
    const models = await import(`kubernetes-models/${manifest.apiVersion}/${manifest.kind}`);
    new models[manifest.kind](manifest).validate();
  }
});

test('the manifests have no unknown field, which those schemas allow', () =>
  run([
    'java',
    '-XX:TieredStopAtLevel=1',
    '-cp',
    `${path('.ci/checks/target/dependency')}/*:${jar}`,
    path('.ci/checks/KnownFields.java'),
    ...manifestFiles.map(path),
  ]));

test('there is a KafkaTopic for each topic, laid out as the dispatcher needs', () => {
  const topics = Object.fromEntries(
    manifests.filter(({ kind }) => kind === 'KafkaTopic').map(({ metadata, spec }) => [metadata.name, spec]),
  );
  const documented = text('docs/messages.md').match(/^## Topics[^]*?^## /m)[0].match(/evenfeed[.-][a-z-]+/g);
  assert.deepEqual(new Set(Object.keys(topics)), new Set(documented));
  assert.equal(topics['evenfeed-lines-changelog'].partitions, topics['evenfeed.inbox'].partitions);
  for (const [name, { config }] of Object.entries(topics)) {
    assert.equal(config['cleanup.policy'], /monitor|lines/.test(name) ? 'compact' : 'delete', name);
  }
});

test("Prometheus' configuration and rules are valid", () =>
  run(['promtool', 'check', 'config', '--lint-fatal', path('deploy/prometheus/prometheus.yml')]));

test('the alert rules fire when they should, and only then', () =>
  run(['promtool', 'test', 'rules', path('deploy/prometheus/alerts.test.yml')]));

test('the AsyncAPI document is valid', async () => {
  const { document, diagnostics } = await fromFile(new Parser(), path('docs/api/asyncapi.yaml')).parse();
  const errorsAndWarnings = diagnostics.filter(({ severity }) => severity <= 1);
  assert.deepEqual(errorsAndWarnings.map((each) => `${each.path.join('.')}: ${each.message}`), []);
  assert.ok(document);
});

'use strict';
// dynalite 4.0.0 with transactions. dynalite still validates requests and evaluates every
// expression. This file adds one-at-a-time execution, staged commits, tokens and TTL settings.
// It prints its port, and exits when its standard input closes.
const crypto = require('node:crypto');
const fs = require('node:fs');
const http = require('node:http');
const path = require('node:path');
const db = require('dynalite/db');
const validations = require('dynalite/validations');

const MAX_MEMBERS = 100;
const TOKEN_LIFE_MS = 600_000;
const WRITES = { Put: 'putItem', Update: 'updateItem', Delete: 'deleteItem', ConditionCheck: 'deleteItem' };

const store = db.create({ createTableMs: 0, deleteTableMs: 0, updateTableMs: 0 });
const actionsFolder = path.join(path.dirname(require.resolve('dynalite')), 'actions');
const actions = new Set(fs.readdirSync(actionsFolder).map((file) => path.basename(file, '.js')));
const tokens = new Map();
const ttlSettings = new Map();

function call(callbackStyle, ...args) {
  return new Promise((resolve, reject) => {
    callbackStyle(...args, (error, result) => (error ? reject(error) : resolve(result)));
  });
}

function failure(type, message, more) {
  return { statusCode: 400, body: { __type: `com.amazonaws.dynamodb.v20120810#${type}`, message, ...more } };
}

function invalid(message) {
  return failure('ValidationException', message);
}

function validated(action, input) {
  const rules = require(`dynalite/validations/${action}`);
  const data = validations.checkTypes(structuredClone(input), rules.types);
  validations.checkValidations(data, rules.types, rules.custom, store);
  return data;
}

function act(action, data, on = store) {
  return call(require(`dynalite/actions/${action}`), on, data);
}

// A view of the store that reads through, and records writes in `log` without making them.
function staged(log) {
  const recording = (level) => {
    const view = { ...level };
    for (const method of ['put', 'del', 'batch']) {
      view[method] = (...args) => {
        const done = args.pop();
        log.push(() => call(level[method], ...args));
        done();
      };
    }
    return view;
  };
  return {
    ...store,
    getItemDb: (name) => recording(store.getItemDb(name)),
    getIndexDb: (...args) => recording(store.getIndexDb(...args)),
  };
}

async function plan(members) {
  if (!Array.isArray(members) || members.length < 1 || members.length > MAX_MEMBERS) {
    throw invalid(`TransactItems must have 1 to ${MAX_MEMBERS} members`);
  }
  const seen = new Set();
  const steps = [];
  for (const member of members) {
    const [kind, ...others] = Object.keys(member);
    if (!WRITES[kind] || others.length > 0) throw invalid('Each TransactItem needs exactly one operation');
    if (kind === 'ConditionCheck' && !member[kind].ConditionExpression) {
      throw invalid('ConditionExpression is required');
    }
    const data = validated(WRITES[kind], member[kind]);
    const table = await call(store.getTable, data.TableName);
    const problem = data.Item ? db.validateItem(data.Item, table) : db.validateKey(data.Key, table);
    if (problem) throw problem;
    const id = `${data.TableName}~${db.createKey(data.Item || data.Key, table)}`;
    if (seen.has(id)) throw invalid('Transaction request cannot include multiple operations on one item');
    seen.add(id);
    steps.push({ kind, data });
  }
  return steps;
}

// Runs one member against the staged store, and returns its cancellation reason.
async function stage({ kind, data }, log) {
  try {
    await act(WRITES[kind], data, staged(kind === 'ConditionCheck' ? [] : log));
    return { Code: 'None' };
  } catch (error) {
    if (!error.body) throw error;
    const conditional = error.body.__type.endsWith('#ConditionalCheckFailedException');
    return { Code: conditional ? 'ConditionalCheckFailed' : 'ValidationError', Message: error.body.message };
  }
}

function alreadyCommitted(token, hash) {
  for (const [old, { untilMs }] of tokens) {
    if (untilMs > Date.now()) break;
    tokens.delete(old);
  }
  if (tokens.has(token) && tokens.get(token).hash !== hash) {
    throw failure('IdempotentParameterMismatchException', 'The token was used with other parameters');
  }
  return tokens.has(token);
}

const additions = {
  async transactWriteItems({ TransactItems, ClientRequestToken: token }) {
    const steps = await plan(TransactItems);
    const hash = crypto.hash('sha256', JSON.stringify(TransactItems));
    if (alreadyCommitted(token, hash)) return {};
    const log = [];
    const reasons = [];
    for (const step of steps) reasons.push(await stage(step, log));
    const codes = reasons.map((reason) => reason.Code);
    if (codes.some((code) => code !== 'None')) {
      const message = `Transaction cancelled [${codes.join(', ')}]`;
      throw failure('TransactionCanceledException', message, { CancellationReasons: reasons });
    }
    await Promise.all(log.map((write) => write()));
    if (token) tokens.set(token, { hash, untilMs: Date.now() + TOKEN_LIFE_MS });
    return {};
  },

  async updateTimeToLive({ TableName, TimeToLiveSpecification }) {
    await call(store.getTable, TableName);
    ttlSettings.set(TableName, TimeToLiveSpecification);
    return { TimeToLiveSpecification };
  },

  async describeTimeToLive({ TableName }) {
    await call(store.getTable, TableName);
    const setting = ttlSettings.get(TableName);
    const TimeToLiveDescription = setting?.Enabled
      ? { TimeToLiveStatus: 'ENABLED', AttributeName: setting.AttributeName }
      : { TimeToLiveStatus: 'DISABLED' };
    return { TimeToLiveDescription };
  },
};

async function run(action, input) {
  if (Object.hasOwn(additions, action)) return additions[action](input);
  if (!actions.has(action)) throw failure('UnknownOperationException', action);
  return act(action, validated(action, input));
}

function send(response, status, reply) {
  const body = JSON.stringify(reply);
  const headers = { 'Content-Type': 'application/x-amz-json-1.0', 'Content-Length': Buffer.byteLength(body) };
  response.writeHead(status, headers).end(body);
}

// Each request waits for the one before it. That is what isolates transactions.
let previous = Promise.resolve();

const server = http.createServer((request, response) => {
  const chunks = [];
  request.on('data', (chunk) => chunks.push(chunk));
  request.on('end', () => {
    const action = validations.toLowerFirst(String(request.headers['x-amz-target']).split('.').pop());
    previous = previous
      .then(() => run(action, JSON.parse(Buffer.concat(chunks).toString())))
      .then(
        (reply) => send(response, 200, reply),
        (error) =>
          send(response, error.statusCode || 500, error.body || { __type: 'InternalServerError', message: String(error) }),
      );
  });
});
server.keepAliveTimeout = 0;
server.listen({ port: 0, host: '127.0.0.1', backlog: 2048 }, () => console.log(String(server.address().port)));
process.stdin.on('end', () => process.exit()).resume();

import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { Lane } from '../../web/worker/lane.ts';
import { Query } from '../../web/worker/query.ts';

const patienceMs = 3000;
const pass = (ms) => vi.advanceTimersByTime(ms);

let workers;
let lane;
/** What a worker does with a request. Its replies are [after so many ms, reply]. */
let behave;

const takes = (ms) => (input) => [[ms, { kind: 'done', value: 10 * input }]];
const problem = (code, message) => ({ kind: 'problem', problem: { code, field: '', message } });

function startWorker() {
  const timers = [];
  const worker = {
    inputs: [],
    postMessage({ input }) {
      worker.inputs.push(input);
      for (const [ms, data] of behave(input))
        timers.push(setTimeout(() => worker.onmessage({ data }), ms));
    },
    terminate() {
      worker.isEnded = true;
      timers.forEach(clearTimeout);
    },
  };
  workers.push(worker);
  return worker;
}

/** A query on the lane, with every answer that its component was shown. */
function watchedQuery() {
  const shown = [];
  const host = {
    isConnected: true,
    addController() {},
    requestUpdate() {
      if (query.answer && query.answer !== shown.at(-1)) shown.push(query.answer);
    },
  };
  const query = new Query(host, 'job');
  return Object.assign(query, { shown, set: (input) => query.ask(lane, input) });
}

function drag(queries, moves, gapMs) {
  for (let input = 1; input <= moves; input++) {
    for (const query of queries) query.set(input);
    pass(gapMs);
  }
}

beforeEach(() => {
  vi.useFakeTimers();
  workers = [];
  lane = new Lane(startWorker, patienceMs);
});
afterEach(() => vi.useRealTimers());

describe('during a drag', () => {
  test('every finished answer is shown with its own input, and the last is the last input’s', () => {
    behave = takes(50);
    const query = watchedQuery();
    drag([query], 100, 10);
    expect(query.shown).toHaveLength(20);
    expect(query).toMatchObject({
      isStale: true,
      isRunning: true,
      isFlowing: true,
      fresh: undefined,
    });
    pass(100);
    expect(query.shown.every(({ input, value }) => value === 10 * input)).toBe(true);
    expect(query).toMatchObject({ fresh: 1000, isRunning: false, isFlowing: false });
    expect(workers).toHaveLength(1);
  });

  test('two queries on one lane take turns', () => {
    behave = takes(50);
    const queries = [watchedQuery(), watchedQuery()];
    drag(queries, 100, 10);
    expect(queries.map(({ shown }) => shown.length)).toEqual([10, 10]);
  });

  test('a job that is far longer than the grace is still answered', () => {
    behave = takes(1000);
    const query = watchedQuery();
    drag([query], 300, 10);
    expect(query.shown).toHaveLength(3);
    pass(500);
    expect(query.isFlowing).toBe(false);
  });

  test('input with pauses longer than the grace does not starve the job', () => {
    behave = takes(1000);
    const query = watchedQuery();
    drag([query], 20, 300);
    expect(query.shown.length).toBeGreaterThanOrEqual(3);
  });

  test('a refusal of an overtaken input is not shown', () => {
    behave = (input) => (input === 1 ? [[50, problem('invalid', 'No.')]] : takes(50)(input));
    const query = watchedQuery();
    drag([query], 2, 30);
    expect([query.problem, query.isRunning]).toEqual([undefined, true]);
    pass(50);
    query.set(1);
    pass(50);
    expect(query).toMatchObject({ problem: { message: 'No.' }, isStale: true, isRunning: false });
  });
});

test('once the input rests, a slow outdated job makes way', () => {
  behave = (input) => takes(input === 1 ? 2500 : 10)(input);
  const query = watchedQuery();
  drag([query], 2, 100);
  pass(110);
  expect(query.fresh).toBe(20);
  expect(workers.map(({ isEnded }) => isEnded)).toEqual([true, undefined]);
});

test('the same input is not asked twice', () => {
  behave = () => [[10, { kind: 'done', value: 1 }]];
  const query = watchedQuery();
  query.set({ zones: [1, 2] });
  query.set({ zones: [1, 2] });
  pass(100);
  expect(workers[0].inputs).toHaveLength(1);
});

test('a job that shows life may take any time', () => {
  const signs = Array.from({ length: 60 }, (_, i) => [1000 * i, { kind: 'alive' }]);
  behave = (input) => [...signs, ...takes(60_000)(input)];
  const query = watchedQuery();
  query.set(1);
  pass(60_000);
  expect(query.fresh).toBe(10);
  expect(workers).toHaveLength(1);
});

test('a silent worker is replaced, three times in all, and the next request tries again', () => {
  behave = () => [];
  const [query, other] = [watchedQuery(), watchedQuery()];
  query.set(1);
  pass(patienceMs * (1 + 4 + 9) - 1);
  expect(query.problem).toBeUndefined();
  pass(1);
  expect(workers).toHaveLength(3);
  expect(query).toMatchObject({ isRunning: false, problem: { code: 'failed' } });
  expect(query.problem.message).not.toContain('browser');

  behave = takes(10);
  other.set(2);
  pass(20);
  expect([query.fresh, query.problem, other.fresh]).toEqual([10, undefined, 20]);
});

test('a job that throws is reported at once in its own words, and its worker replaced', () => {
  behave = () => [[10, problem('failed', 'The calculation “job” failed (RangeError).')]];
  const query = watchedQuery();
  query.set(1);
  pass(10);
  expect(query.problem.message).toBe('The calculation “job” failed (RangeError).');
  expect(workers).toMatchObject([{ isEnded: true }]);
});

test('only a worker that cannot start is blamed on the browser', () => {
  behave = () => [[1, { kind: 'unusable' }]];
  const query = watchedQuery();
  query.set(1);
  pass(3);
  expect(query.problem.message).toContain('this browser or site does not allow');
});

describe('while the worker’s script is on its way', () => {
  let script;
  beforeEach(() => {
    behave = takes(10);
    script = { isThere: false };
    const request = () => new Promise((arrive, fail) => Object.assign(script, { arrive, fail }));
    lane = new Lane(() => (script.isThere ? startWorker() : request()), patienceMs);
  });

  test('a slow network is no silence, and only the newest input is run', async () => {
    const query = watchedQuery();
    query.set(1);
    pass(100 * patienceMs);
    query.set(2);
    script.isThere = true;
    script.arrive();
    await vi.advanceTimersByTimeAsync(10);
    expect([query.fresh, workers.map(({ inputs }) => inputs)]).toEqual([20, [[2]]]);
  });

  test('a failure is reported, and can be tried again', async () => {
    const query = watchedQuery();
    query.set(1);
    script.fail();
    await vi.advanceTimersByTimeAsync(0);
    expect(query.problem.message).toContain('could not be loaded');
    script.isThere = true;
    query.retry();
    pass(10);
    expect(query.fresh).toBe(10);
  });
});

test('overload takes the answer to an earlier input away', () => {
  behave = (input) => (input < 100 ? takes(10)(input) : [[10, problem('overloaded', 'No.')]]);
  const query = watchedQuery();
  for (const input of [15, 150]) {
    query.set(input);
    pass(10);
  }
  expect(query.answer).toBeUndefined();
});

test('cancelling keeps what has arrived, and ends the worker', () => {
  behave = (input) => [
    [10, { kind: 'partial', value: 1 }],
    [150, { kind: 'partial', value: 2 }],
    ...takes(2000)(input),
  ];
  const query = watchedQuery();
  query.set(1);
  pass(20);
  query.cancel();
  pass(5000);
  expect(query).toMatchObject({ fresh: 1, isRunning: false });
  expect(workers).toMatchObject([{ isEnded: true }]);
});

test('after clearing, no answer to an earlier input arrives', () => {
  behave = takes(50);
  const query = watchedQuery();
  query.set(1);
  query.clear();
  query.set(2);
  pass(200);
  expect(query.shown).toEqual([{ input: 2, value: 20 }]);
});

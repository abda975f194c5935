import { describe, expect, test } from 'vitest';
import { comparedScenarios, edited, held } from '../../web/state/holding.ts';
import { openingPreset } from '../../web/state/presets.ts';
import { Store } from '../../web/state/store.ts';
import { solver } from '../api/support.js';
import { linkOf, storeOf } from './states.js';

function opened(link) {
  const store = storeOf(link);
  const edit = (changes, options) =>
    store.change({ scenario: edited(store.state, changes) }, options);
  return { store, edit };
}

const pickTime = (mean) => ({ pickTime: { kind: 'exponential', mean } });
const pinLoad = ({ state }) => solver.describe(comparedScenarios(state)[0]).load;

describe('what is held', () => {
  test('is the order rate, even while the scenario is refused', () => {
    const { store, edit } = opened('routeTime=0');
    edit({ load: 0.5 });
    edit({ pickers: 2 });
    expect(store.state.scenario).toMatchObject({ ordersPerHour: 24, pickers: 2 });
    expect(linkOf(store.state)).not.toContain('hold');
  });

  test('can be the load, however the traffic is given', () => {
    const { store, edit } = opened('ordersPerHour=24&hold=load');
    edit({ pickers: 2 });
    expect(store.state.scenario).toMatchObject({ load: 0.5, pickers: 2 });
  });

  test.each([
    ['pin1.pickers=2', 'load', 0.8],
    ['pin1.pickers=2&ordersPerHour=38.4', 'ordersPerHour', 0.4],
    ['pin1.pickers=2&hold=ordersPerHour', 'ordersPerHour', 0.4],
  ])('in #%s is %s, and no edit flips it or the pin', (link, form, load) => {
    const { store, edit } = opened(link);
    for (const steps of [
      [],
      [pickTime(6), pickTime(5)],
      [{ ordersPerHour: 38.4 }],
      [{ load: 0.8 }],
    ]) {
      steps.forEach((changes) => edit(changes));
      for (const each of [store, opened(linkOf(store.state)).store]) {
        expect(held(each.state)).toBe(form);
        expect(pinLoad(each)).toBeCloseTo(load, 12);
      }
    }
  });
});

describe('undo', () => {
  test('takes back one gesture at a time, leaves the view alone, and can be redone', () => {
    const { store, edit } = opened('load=0.5');
    const gesture = {};
    for (const routeTime of [3, 30, 300]) edit({ routeTime }, { gesture });
    edit({ pickers: 2 });
    store.change({ view: 'plan' });
    store.undo();
    expect(linkOf(store.state)).toBe('load=0.5&routeTime=300&view=plan');
    store.undo();
    store.undo();
    expect(linkOf(store.state)).toBe('load=0.5&view=plan');
    store.redo();
    expect(store.state.scenario.routeTime).toBe(300);
    edit({ load: 0.1 });
    store.redo();
    expect(linkOf(store.state)).toBe('load=0.1&routeTime=300&view=plan');
  });

  test('a refused entry leaves no trace, not even in the form of the traffic', () => {
    const { store, edit } = opened('load=0.5');
    edit({ routeTime: 300 });
    const gesture = {};
    edit({ pickers: 12 }, { gesture });
    gesture.isRefused = true;
    edit({ pickers: 1 }, { gesture });
    expect(linkOf(store.state)).toBe('load=0.5&routeTime=300');
    store.undo();
    expect(linkOf(store.state)).toBe('load=0.5');
  });

  test('a refused entry leaves what could be redone', () => {
    const { store, edit } = opened('load=0.5');
    edit({ routeTime: 300 });
    store.undo();
    const gesture = {};
    edit({ pickers: 2 }, { gesture });
    gesture.isRefused = true;
    edit({ pickers: 1 }, { gesture });
    store.redo();
    expect(linkOf(store.state)).toBe('load=0.5&routeTime=300');
  });

  test('takes back only its own settings of a group', () => {
    const { store } = opened('');
    store.change({ day: { cart: 12 } });
    store.load({ day: { seed: 7 } });
    store.undo();
    expect(linkOf(store.state)).toBe('seed=7');
  });

  test('of a replaced scenario starts a new edition too, and an edit does not', () => {
    const { store, edit } = opened('');
    edit({ load: 0.3 });
    expect(store.edition).toBe(0);
    store.change(openingPreset(store.state, 'warehouse-small'), {
      announcement: 'Opened.',
      replaces: true,
    });
    store.undo();
    expect(store).toMatchObject({
      edition: 2,
      notice: undefined,
      state: { scenario: { load: 0.3 } },
    });
  });
});

test('a source withdraws only its own problem', () => {
  const store = new Store();
  store.report('attributes', ['Unreadable.']);
  store.report('property', []);
  expect(store.notice.lines).toEqual(['Unreadable.']);
  store.report('attributes', []);
  expect(store.notice).toBeUndefined();
});

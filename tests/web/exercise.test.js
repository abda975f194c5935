import { expect, test } from 'vitest';
import { consistent } from '../../web/state/consistency.ts';
import { isRight, parseAnswer, parseAttempt } from '../../web/state/exercise.ts';
import { shows } from '../../web/state/shown-parts.ts';
import { parts } from '../../web/state/state.ts';
import { findingsIn } from './findings.js';
import { linkOf, stateOf } from './states.js';

test.each([
  ['42,5', 'min', 42.5],
  ['1 h 16 min', 'min', 76],
  ['90 s', 'min', 1.5],
  ['42:30', 'min', 42.5],
  ['1:30', 'h', 1.5],
  ['about 42min.', 'min', 42],
  ['70 percent', '%', 70],
  ['37 %', '%', 37],
  ['4 Pickers', 'pickers', 4],
  ['1e2', 's', 100],
])('the answer %j in %s is %d', (text, unit, value) => expect(parseAnswer(text, unit)).toBe(value));

test.each(['', 'many', '4 apples', '1,200'])('%j is no answer', (text) =>
  expect(() => parseAnswer(text, 'pickers')).toThrow('must be'),
);

test('a share in place of a percentage is pointed out, and not marked wrong', () => {
  const { embed } = stateOf('expected=37&answerUnit=~25');
  expect(() => parseAttempt('0.4', embed)).toThrow('in percent, such as 40');
  expect(parseAttempt('0.4 %', embed)).toBe(0.4);
});

test.each([
  ['expected=0.3&tolerance=0.1', [0.2, 0.4], [0.19, 0.41]],
  ['expected=-40', [-38, -42], [-37.9, 40]],
  ['expected=4&tolerance=0', [4], [4.001]],
])('with %s, %j are right and %j wrong', (link, right, wrong) => {
  const { embed } = stateOf(link);
  expect([...right, ...wrong].filter((answer) => isRight(answer, embed))).toEqual(right);
});

test('a check reveals the answer, the hints and the chart of that exercise only, and stays out of the link', () => {
  const before = stateOf('question=Why&expected=4&hide=answer,caption,view,options');
  const shown = (state) => parts.filter((part) => shows(part, state)).join();
  const checked = consistent(before, { attempt: { answer: 9, question: 'Why', expected: 4 } });
  expect(shown(before)).toBe('header,intro,inputs');
  expect(shown(checked)).toBe('header,intro,answer,tabs,caption,view,inputs');
  expect(linkOf(checked)).toBe(linkOf(before));
  expect(shown(consistent(checked, { embed: { expected: 5 } }))).toBe(shown(before));
});

test('with only the load open, no what-if but more orders can be applied', () => {
  const open = (edit) =>
    findingsIn(stateOf(`view=day&days=5&cart=4&ordersPerHour=8&staffBy=allDay&edit=${edit}`))
      .rows.filter(({ changes }) => changes)
      .map(({ kind }) => kind);
  expect(open('load')).toEqual(['orders']);
  expect(open('pickers')).toContain('cart');
});

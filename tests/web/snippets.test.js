import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hostedAddress } from '../../web/sharing/address.ts';
import { attributesOf, elementSnippet } from '../../web/sharing/snippets.ts';
import { grouped } from '../../web/state/flat-state.ts';
import { readParameters } from '../../web/state/parameters.ts';
import { defaultState } from '../../web/state/presets.ts';

test('the element’s question keeps its punctuation, and is escaped as HTML', () => {
  const question = 'Which wins (and why)? Say "list" if load > 50 %.';
  expect(elementSnippet('https://example.org/', grouped({ ...defaultState, question }))).toContain(
    'question="Which wins (and why)? Say &#34;list&#34; if load &#62; 50 %."',
  );
});

test.each([
  ['www.uni.example/milkrun', 'https://www.uni.example/milkrun/'],
  [' https://uni.example/a/index.html#load=0.5 ', 'https://uni.example/a/index.html'],
  ['http://uni.example:8080?course=7', 'http://uni.example:8080/'],
  ['//uni.example/a/milkrun.js', 'https://uni.example/a/'],
])('a copy at %j is at %s', (typed, address) => expect(hostedAddress(typed)).toBe(address));

test.each([
  '',
  '#',
  'milkrun/',
  '../milkrun',
  'javascript:alert(1)',
  'ftp://a.example/',
  'https://',
  'my site.org',
])('%j is no address', (typed) =>
  expect(() => hostedAddress(typed)).toThrow('must be the address'),
);

test('any question comes back from its attribute', () => {
  const piece = fc.constantFrom('packed:', '~', '3F', '~3F', '?', ' ', '.', '\n', 'é', 'Why');
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 70, size: 'max' }), (pieces) => {
      const state = { ...defaultState, question: pieces.join('') };
      expect(readParameters(attributesOf(grouped(state)))).toEqual({ state, problems: [] });
    }),
  );
});

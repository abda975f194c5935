import fc from 'fast-check';
import { expect, test } from 'vitest';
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

test('any question comes back from its attribute', () => {
  const piece = fc.constantFrom('packed:', '~', '3F', '~3F', '?', ' ', '.', '\n', 'é', 'Why');
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 70, size: 'max' }), (pieces) => {
      const state = { ...defaultState, question: pieces.join('') };
      expect(readParameters(attributesOf(grouped(state)))).toEqual({ state, problems: [] });
    }),
  );
});

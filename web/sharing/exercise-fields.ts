// The question of an exercise, and its right value.
import type { Result } from '#solver/results.ts';
import { measures, policies } from '#solver/scenario.ts';
import { parseNumber, tidy } from '#text/numbers.ts';
import { html, nothing } from 'lit';
import { parseAnswer, toleranceOf, withUnit } from '../state/exercise.ts';
import type { Embed, State } from '../state/state.ts';
import { notNegative } from '../state/syntax.ts';
import { select } from '../ui/controls.ts';
import { field } from '../ui/field.ts';
import type { Figure } from '../ui/figures.ts';
import { optional, plainNumber, plainText } from '../ui/formats.ts';
import { termsOf } from '../words/terms.ts';

type Value = Pick<Embed, 'expected' | 'answerUnit'>;

/** From this many seconds on, a time is asked for in minutes. */
const longestInSeconds = 120;

export function meanFigures(result: Result, state: State): Figure[] {
  const { means, policies: names, inputs } = termsOf(state);
  return [
    ...measures.flatMap((measure) =>
      policies.map((policy): Figure => ({
        label: `${means[measure].label}, ${names[policy].under}`,
        value: result[policy][measure],
        kind: 'time',
      })),
    ),
    { label: 'One lap', value: result.meanLap, kind: 'time' },
    { label: inputs.load.label, value: result.load, kind: 'share' },
  ];
}

/** With the digits that a person would say. */
function valueOf({ value = 0, kind }: Figure, { wording }: State): Value {
  const rounded = (amount: number) => (amount >= 100 ? Math.round(amount) : tidy(amount, 3));
  if (kind === 'share') return { expected: rounded(100 * value), answerUnit: '%' };
  if (kind !== 'time') return { expected: Math.round(value), answerUnit: kind };
  if (wording.unit === 'none') return { expected: rounded(value), answerUnit: '' };
  return value < longestInSeconds
    ? { expected: rounded(value), answerUnit: 's' }
    : { expected: rounded(value / 60), answerUnit: 'min' };
}

type Choose = (choices: Partial<Embed>) => void;

function figureChoice(shared: State, figures: Figure[], choose: Choose) {
  const known = figures.filter(({ value }) => value !== undefined);
  const values = known.map((figure) => valueOf(figure, shared));
  const labels = values.map(
    (value, i) =>
      [
        String(i),
        `${known[i]?.label}: ${withUnit(value.expected ?? 0, { ...shared.embed, ...value })}`,
      ] as const,
  );
  function take(index: string) {
    const [figure, value] = [known[Number(index)], values[Number(index)]];
    if (!index || !figure || !value) return;
    const { answerUnit, tolerance } = shared.embed;
    // A team is right or wrong, and another figure's tolerance may be in another unit.
    const usual = figure.kind === 'pickers' ? 0 : null;
    choose({
      ...value,
      tolerance: !answerUnit || answerUnit === value.answerUnit ? (tolerance ?? usual) : usual,
    });
  }
  return select(
    'Take the right value from a figure',
    [['', 'Take it from a figure on screen…'], ...labels],
    '',
    take,
    { hideLabel: true },
  );
}

export function exerciseFields(shared: State, figures: Figure[], choose: Choose) {
  const { embed } = shared;
  const inUnit = { ...plainNumber, parse: (text: string) => parseAnswer(text, embed.answerUnit) };
  const margin = {
    ...plainNumber,
    parse: (text: string) =>
      text.trim().endsWith('%') && embed.answerUnit !== '%'
        ? tidy((parseNumber(text.replace('%', '')) / 100) * Math.abs(embed.expected ?? 0), 6)
        : inUnit.parse(text),
  };
  const details = () => [
    field({
      label: 'Unit',
      value: embed.answerUnit,
      format: plainText,
      onInput: (answerUnit) => choose({ answerUnit }),
    }),
    field({
      label: 'Tolerance',
      help: 'How far from the right value an answer may lie, in the same unit. You can also type a share, such as 10 %.',
      value: embed.tolerance,
      format: optional(notNegative(margin)),
      placeholder: String(toleranceOf({ ...embed, tolerance: null })),
      onInput: (tolerance) => choose({ tolerance }),
    }),
  ];
  return html`${field({
      label: 'Question for students',
      value: embed.question,
      format: plainText,
      layout: 'wide',
      placeholder: 'Optional. It stands above the answer.',
      onInput: (question) => choose({ question }),
    })}
    <div class="row right-value">
      ${field({ label: 'Right value', value: embed.expected, format: optional(inUnit), placeholder: 'optional', onInput: (expected) => choose({ expected }) })}
      ${embed.expected === null ? nothing : details()} ${figureChoice(shared, figures, choose)}
    </div>
    ${
      embed.expected === null
        ? nothing
        : html`<p class="hint">
            Students type a number and check it. That reveals the answer, the hints and the chart,
            if you have hidden them. It is for practice and not for marks, since the link holds the
            right value.
          </p>`
    }`;
}

import { html, nothing } from 'lit';
import { Lazy } from '../loading/lazy.ts';
import type { State } from '../state/state.ts';
import { whenLoaded } from '../ui/when-loaded.ts';

const exerciseScript = new Lazy(() => import('./exercise.ts'));

/** The lecturer's question, and the field for a student's answer if there is a right one. */
export function questionBar(state: State): unknown {
  const [question, hasField] = [state.embed.question.trim(), state.embed.expected !== null];
  if (!question && !hasField) return nothing;
  const exercise = () => html`<milkrun-exercise .state=${state}></milkrun-exercise>`;
  return html`<div class="question">
    ${question ? html`<p>${state.embed.question}</p>` : nothing}${hasField ? whenLoaded(exerciseScript, exercise) : nothing}
  </div>`;
}

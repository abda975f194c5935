import { capitalise } from '#text/words.ts';
import { html } from 'lit';
import { unsafeHTML } from 'lit/directives/unsafe-html.js';
import type { Terms } from '../../words/terms.ts';
import formulas from './formulas.ts';

const display = (...names: (keyof typeof formulas)[]) =>
  html`<div class="formulas" tabindex="0" role="group" aria-label="Formula">
    ${names.map((name) => unsafeHTML(formulas[name]))}
  </div>`;

export const modelText = ({ policies: { exhaustive, gated } }: Terms) =>
  html`<div class="prose">
    <h2>The model</h2>
    <p>
      One picker walks a loop in time <var>α</var> and stops for every pick, which takes
      <var>b</var> on average. Orders arrive at random at rate <var>λ</var>. Each has
      <var>K</var> lines, at independent places with density <var>π</var>. The load <var>ρ</var> is
      the share of time spent picking, and it stretches every lap:
    </p>
    ${display('load', 'lap')}
    <p>
      <strong>${capitalise(gated.under)}</strong>, an order waits out the present lap, for a time
      <var>c</var>, and is picked in the next. Here <var>r</var> is what is left of a pick under
      way, and <var>κ</var> counts the other lines in a random line’s order. Storage does not enter
      the time <var>D</var> to the depot:
    </p>
    ${display('residualLap', 'gatedDelivery')}
    <p><strong>${capitalise(exhaustive.under)}</strong>, one line waits about half a lap:</p>
    ${display('itemWait')}
    <p>
      But an order needs its <em>last</em> line. That is nearly a whole lap away, and newer orders
      keep cutting in ahead of it. When picks are slow and the load is high, this costs more than
      the list’s wait for the depot, and the list wins.
    </p>
    <h2>The paper’s method, and ours</h2>
    <p>
      Lines of one order arrive together, so seeing the picker busy at <var>y</var> means that more
      lines wait at <var>x</var>. The paper describes this by an integral equation, with
      <var>w</var> the density of the picker’s place, and solves it by iteration on a grid:
    </p>
    ${display('kernel')}
    <p>
      Measured in demand instead of distance, the loop looks the same from everywhere. What remains
      is how work breeds more work, <var>x</var> laps later. That has an exact solution, which this
      calculator uses, good to nine digits:
    </p>
    ${display('response')}
    <p class="hint">
      The model, the pick-list results and the grid method are from T. Engels, I. Adan, O. Boxma and
      J. Resing,
      <a href="https://arxiv.org/abs/2503.04448" target="_blank"
        ><cite>Polling on a circle with non-uniform batch arrivals</cite></a
      >. The exact forms for ${exhaustive.noun}, and its percentiles, are this project’s.
    </p>
  </div>`;

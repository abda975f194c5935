import { html } from 'lit';
import { pickerFigure } from '../charts/ring.ts';
import { help } from '../ui/help.ts';

const picture = html`<svg class="loop-drawing" viewBox="0 0 132 58" aria-hidden="true">
  <rect class="route" x="8" y="11" width="110" height="36" rx="18"></rect>
  <path class="line" d="M44,3h0m12,0h0m22,0h0M126,24h0M96,55h0m-40,0h0m-9,0h0"></path>
  <path class="heading" d="M62,43l-4,4l4,4M62,7l4,4l-4,4"></path>
  <rect class="depot" x="2" y="23" width="12" height="12" rx="2"></rect>
  <text x="18" y="33">depot</text>
  <text x="72" y="35">picker</text>
  <g class="picker" transform="translate(97 11) scale(1.3)">${pickerFigure}</g>
</svg>`;

const explanation = html`${picture} In a <dfn>milkrun</dfn> warehouse, a picker walks a fixed loop
  and picks order lines on the way. Each round, or <dfn>lap</dfn>, ends at the <dfn>depot</dfn>,
  where complete orders are handed in.`;

/** What the page is for. The words that it uses are behind the question mark. */
export const intro = html`<p class="intro">
  How long do orders take on a picker’s fixed loop?${help('milkrun', explanation)}
</p>`;

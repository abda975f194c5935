import { html } from 'lit';
import { pickerFigure } from '../charts/ring.ts';

const picture = html`<svg viewBox="0 0 132 58" aria-hidden="true">
  <rect class="route" x="8" y="11" width="110" height="36" rx="18"></rect>
  <path class="line" d="M44,3h0m12,0h0m22,0h0M126,24h0M96,55h0m-40,0h0m-9,0h0"></path>
  <path class="heading" d="M62,43l-4,4l4,4M62,7l4,4l-4,4"></path>
  <rect class="depot" x="2" y="23" width="12" height="12" rx="2"></rect>
  <text x="18" y="33">depot</text>
  <text x="72" y="35">picker</text>
  <g class="picker" transform="translate(97 11) scale(1.3)">${pickerFigure}</g>
</svg>`;

/** What the page is for, and the words that it uses. */
export const intro = html`<div class="intro loop-drawing">
  ${picture}
  <p>
    See how long orders take in a <dfn>milkrun</dfn> warehouse, where a picker walks a fixed loop,
    picks order lines on the way, and ends each round, or <dfn>lap</dfn>, by handing them in at the
    <dfn>depot</dfn>.
  </p>
</div>`;

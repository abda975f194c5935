// Small pictures of the inputs, without axes.
import type { Description } from '#solver/results.ts';
import type { Demand } from '#solver/scenario.ts';
import { formatNumber, formatPercent } from '#text/numbers.ts';
import { html, svg } from 'lit';
import { describeDemand } from '../words/summary.ts';

export function orderSizePicture({ orderSizes, meanLines }: Description) {
  const tallest = Math.max(...orderSizes.map((bar) => bar.probability));
  const largest = orderSizes.at(-1)?.to;
  const bars = orderSizes.map(({ from, to, probability }, i) => {
    // A size that occurs at all stays visible.
    const height = probability > 1e-4 ? Math.max(probability / tallest, 0.03) : 0;
    return svg`<rect x=${i + 0.1} width="0.8" y=${1 - height} height=${height}>
      <title>${from === to ? from : `${from}–${to}`}: ${formatPercent(probability)}</title>
    </rect>`;
  });
  const label = `Histogram of lines per order, from 1 to ${largest}, mean ${formatNumber(meanLines)}`;
  return html`<div class="picture" role="img" aria-label=${label}>
    <svg viewBox="0 0 ${bars.length} 1" preserveAspectRatio="none">${bars}</svg>
    <div class="ends"><span>1 line</span><span>${largest}</span></div>
  </div>`;
}

function zoneLabels(demand: Demand) {
  if (demand.kind !== 'zones' || demand.zones.length > 12) return [];
  const total = demand.zones.reduce((sum, zone) => sum + zone.length, 0);
  return demand.zones.map(
    ({ length, name }) => html`<span style="width: ${(100 * length) / total}%">${name}</span>`,
  );
}

export function demandPicture({ density }: Description, demand: Demand) {
  // Twenty times the average is the ceiling, or one sliver would flatten all the rest.
  const tallest = Math.min(Math.max(2, ...density.map((point) => point.density)), 20);
  const outline = density.map(
    (point) =>
      `${(1000 * point.place).toFixed(2)},${(100 * Math.max(0, 1 - point.density / tallest)).toFixed(1)}`,
  );
  const label = `Demand along the route: ${describeDemand(demand)}`;
  return html`<div class="picture demand" role="img" aria-label=${label}>
    <svg viewBox="0 0 1000 100" preserveAspectRatio="none">
      <polygon points="0,100 ${outline.join(' ')} 1000,100"></polygon>
      <polyline points=${outline.join(' ')}></polyline>
    </svg>
    <div class="zone-names">${zoneLabels(demand)}</div>
    <div class="ends"><span>Depot</span><span>along the route →</span><span>Depot</span></div>
  </div>`;
}

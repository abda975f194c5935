// The day by the hour: orders, pickers and the share on time, one above the other.
import type { DayResult } from '#solver/day.ts';
import { formatOnTime, formatPercent, tidy } from '#text/numbers.ts';
import { roundUp } from '#text/round-numbers.ts';
import { total } from '#text/sequences.ts';
import { clockHour } from '#text/words.ts';
import { html, nothing, svg } from 'lit';
import { hourBars, type BarOptions } from './hour-bars.ts';

export interface HoursPicture {
  opens: number;
  level: number;
  orders: number[];
  pickers: number[];
  hours: DayResult['hours'] | undefined;
  /** Another roster, drawn dashed, and its own shares on time. */
  other?: { label: string; pickers: number[]; hours?: DayResult['hours'] };
  isStale?: boolean;
  onOrders?: BarOptions['onEdit'];
  onPickers?: BarOptions['onEdit'];
  /** What stands beside the first two headings. */
  orderTools?: unknown;
  pickerTools?: unknown;
}

/** Arrow keys move a bar of orders by about this share of the mean. */
const orderStep = 0.05;

/** In percent of the strip's height, which leaves room for the figures. */
const heightOf = (share: number) => 6 + 62 * share;

function shareLine(hours: DayResult['hours'], kind: string) {
  const points = hours.flatMap(({ orders, onTime }, i) =>
    orders > 0 ? [`${i + 0.5},${100 - heightOf(onTime)}`] : [],
  );
  return svg`<polyline class=${kind} points=${points.join(' ')}></polyline>`;
}

function shareStrip({ orders, level, hours, other, isStale }: HoursPicture) {
  const shown = hours?.length === orders.length ? hours : [];
  const promised = 100 - heightOf(level);
  const point = ({ hour, orders: released, onTime }: DayResult['hours'][number]) => {
    const share = formatOnTime(onTime, level);
    if (released === 0) return html`<div></div>`;
    return html`<div
      role="img"
      aria-label="On time from ${clockHour(hour)}: ${share}"
      class=${onTime < level ? 'late' : ''}
    >
      <span class="dot" style="bottom: ${heightOf(onTime)}%"></span>
      <b style="bottom: ${heightOf(onTime)}%">${Math.floor(tidy(100 * onTime))}</b>
    </div>`;
  };
  return html`<div
    class="strip shares"
    role="group"
    aria-label="On time by the hour"
    aria-busy=${Boolean(isStale)}
  >
    <svg viewBox="0 0 ${orders.length} 100" preserveAspectRatio="none" aria-hidden="true">
      <polyline class="promise" points="0,${promised} ${orders.length},${promised}"></polyline>
      ${other?.hours ? shareLine(other.hours, 'other') : nothing} ${shareLine(shown, 'own')}
    </svg>
    ${shown.map(point)}
  </div>`;
}

export function hoursPicture(picture: HoursPicture) {
  const { opens, level, orders, pickers, other } = picture;
  const meanOrders = total(orders) / orders.length;
  const marks = other?.pickers.length === pickers.length ? other.pickers : undefined;
  const otherKey = html`<span class="key-line other">${other?.label}</span>`;
  return html`<div class="hours" style="--hours: ${orders.length}">
    <div class="strip-head">
      <strong>Orders</strong>
      ${picture.orderTools}
    </div>
    <div class="orders">
      ${hourBars({ label: 'Orders', opens, values: orders, least: 0, step: roundUp(orderStep * meanOrders), onEdit: picture.onOrders })}
    </div>
    <div class="strip-head">
      <strong>Pickers</strong>
      ${marks ? otherKey : nothing} ${picture.pickerTools}
    </div>
    <div class="pickers">
      ${hourBars({ label: 'Pickers', opens, values: pickers, marks, least: 1, step: 1, onEdit: picture.onPickers })}
    </div>
    <div class="strip-head">
      <strong>On time, %</strong>
      ${other?.hours ? otherKey : nothing}
      <span class="key-line promise">Promised over the day: ${formatPercent(level, 4)}</span>
    </div>
    ${shareStrip(picture)}
    <div class="clock" aria-hidden="true">
      ${orders.map((_, i) => html`<span>${(opens + i) % 24}<span>:00</span></span>`)}
    </div>
  </div>`;
}

// The day by the hour: orders, pickers and the share on time, one above the other.
import type { DayResult } from '#solver/day.ts';
import { formatDuration } from '#text/durations.ts';
import { formatNumber, formatOnTime, formatPercent, tidy } from '#text/numbers.ts';
import { roundUp } from '#text/round-numbers.ts';
import { total } from '#text/sequences.ts';
import { clockHour } from '#text/words.ts';
import { html, nothing, svg } from 'lit';
import type { DeliveryPromise } from '../../state/state.ts';
import { hourBars, type BarOptions } from './hour-bars.ts';

export interface HoursPicture {
  opens: number;
  promise: DeliveryPromise;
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

type Hour = DayResult['hours'][number];

/** What the last strip shows: the share on time, or for a promise on the mean that time. */
function gaugeOf({ promise: { level, within }, hours = [], other }: HoursPicture) {
  if (level !== null) {
    return {
      title: 'On time',
      unit: '%',
      promised: { part: level, words: formatPercent(level, 4) },
      read: ({ onTime }: Hour) => ({
        part: onTime,
        isLate: onTime < level,
        figure: Math.floor(tidy(100 * onTime)),
        words: formatOnTime(onTime, level),
      }),
    };
  }
  const top = Math.max(
    within,
    ...[...hours, ...(other?.hours ?? [])].map(({ delivery }) => delivery),
  );
  return {
    title: 'Mean time to the depot',
    unit: 'min',
    promised: { part: within / top, words: formatDuration(within) },
    read: ({ delivery }: Hour) => ({
      part: delivery / top,
      isLate: delivery > within,
      figure: formatNumber(delivery / 60, 2),
      words: formatDuration(delivery),
    }),
  };
}

type Gauge = ReturnType<typeof gaugeOf>;

/** In percent of the strip's height, which leaves room for the figures. */
const heightOf = (part: number) => 6 + 58 * part;

function shareLine(hours: Hour[], gauge: Gauge, kind: string) {
  const points = hours.flatMap((hour, i) =>
    hour.orders > 0 ? [`${i + 0.5},${100 - heightOf(gauge.read(hour).part)}`] : [],
  );
  return svg`<polyline class=${kind} points=${points.join(' ')}></polyline>`;
}

function shareStrip({ orders, hours, other, isStale }: HoursPicture, gauge: Gauge) {
  const shown = hours?.length === orders.length ? hours : [];
  const promised = 100 - heightOf(gauge.promised.part);
  const point = (hour: Hour) => {
    const { part, isLate, figure, words } = gauge.read(hour);
    if (hour.orders === 0) return html`<div></div>`;
    return html`<div
      role="img"
      aria-label="${gauge.title} from ${clockHour(hour.hour)}: ${words}"
      class=${isLate ? 'late' : ''}
    >
      <span class="dot" style="bottom: ${heightOf(part)}%"></span>
      <b style="bottom: ${heightOf(part)}%">${figure}</b>
    </div>`;
  };
  return html`<div
    class="strip shares"
    role="group"
    aria-label="${gauge.title} by the hour"
    aria-busy=${Boolean(isStale)}
  >
    <svg viewBox="0 0 ${orders.length} 100" preserveAspectRatio="none" aria-hidden="true">
      <polyline class="promise" points="0,${promised} ${orders.length},${promised}"></polyline>
      ${other?.hours ? shareLine(other.hours, gauge, 'other') : nothing}
      ${shareLine(shown, gauge, 'own')}
    </svg>
    ${shown.map(point)}
  </div>`;
}

export function hoursPicture(picture: HoursPicture) {
  const { opens, orders, pickers, other } = picture;
  const gauge = gaugeOf(picture);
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
      <strong>${gauge.title}, ${gauge.unit}</strong>
      ${other?.hours ? otherKey : nothing}
      <span class="key-line promise">Promised over the day: ${gauge.promised.words}</span>
    </div>
    ${shareStrip(picture, gauge)}
    <div class="clock" aria-hidden="true">
      ${orders.map((_, i) => html`<span>${(opens + i) % 24}<span>:00</span></span>`)}
    </div>
  </div>`;
}

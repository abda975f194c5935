// What sets one scenario apart from another, in a few words.
import type { Demand, OrderSize, Scenario, Zone } from '#solver/scenario.ts';
import { givenForm, meanLines } from '#solver/traffic.ts';
import { formatNumber, formatPercent } from '#text/numbers.ts';
import { total } from '#text/sequences.ts';
import { count } from '#text/words.ts';
import { layoutNameOf } from '../state/layouts.ts';
import { inForm, isSame, togetherOf } from '../state/scenarios.ts';
import type { State } from '../state/state.ts';
import { zoneOrder } from '../state/zone-order.ts';
import { describeDemand, summarise } from './summary.ts';
import { termsOf } from './terms.ts';

const mostNamed = 2;
const mostListedZones = 8;
const rounding = 1e-12;

const zoneName = (zones: Zone[], index: number) => zones[index]?.name ?? String(index + 1);

/** The zone that has gained most of the picks or of the route. */
function changedZone(own: Zone[], other: Zone[]): string {
  const parts = (zones: Zone[], key: 'share' | 'length') => {
    const whole = total(zones.map((zone) => zone[key])) || 1;
    return zones.map((zone) => zone[key] / whole);
  };
  const [picks, route] = [parts(own, 'share'), parts(own, 'length')];
  const [otherPicks, otherRoute] = [parts(other, 'share'), parts(other, 'length')];
  const gain = (a: number[], b: number[], i: number) => (a[i] ?? 0) - (b[i] ?? 0);
  const gains = own.map((_, i) => Math.max(gain(picks, otherPicks, i), gain(route, otherRoute, i)));
  const most = Math.max(...gains);
  if (!(most > rounding)) return '';
  const index = gains.indexOf(most);
  const [ofPicks, ofRoute] = [picks, route].map((shares) => formatPercent(shares[index] ?? 0));
  return `Zone ${zoneName(own, index)} has ${ofPicks} of the picks on ${ofRoute} of the route`;
}

function storageDifference(own: Demand, other: Demand): string {
  if (isSame(own, other)) return '';
  if (own.kind === 'profile' && own.heights.length <= mostListedZones)
    return `Heights ${own.heights.map((height) => formatNumber(height)).join(', ')}`;
  if (layoutNameOf(own) || own.kind !== 'zones' || other.kind !== 'zones')
    return describeDemand(own);
  const { zones } = own;
  if (zones.length !== other.zones.length) return count(zones.length, 'zone');
  const order = zoneOrder(other, own);
  if (!order) return changedZone(zones, other.zones);
  return zones.length > mostListedZones
    ? `The goods of ${zones.length} zones change places`
    : `Zones in the order ${order.map((index) => zoneName(other.zones, index)).join(', ')}`;
}

/** Two tables may have as many rows, so their means tell them apart. */
const tableWords = (law: OrderSize) => `${formatNumber(meanLines(law) ?? 0)} (from a table)`;

/** The first inputs in which `scenario` differs from `other`. */
export function differenceWords(scenario: Scenario, other: Scenario, state: State): string {
  const others = summarise(inForm(givenForm(scenario), other, 6), state);
  const { demand, orderSize } = scenario;
  const together = togetherOf(scenario);
  return summarise(scenario, state)
    .filter(({ input }) => input !== 'together')
    .map(({ input, label, value }) => {
      if (input === 'demand') return storageDifference(demand, other.demand);
      if (input === 'orderSize' && orderSize.kind === 'table')
        return isSame(orderSize, other.orderSize) ? '' : `${label} ${tableWords(orderSize)}`;
      const differs = others.some((each) => each.input === input && each.value !== value);
      return differs ? `${label} ${value}` : '';
    })
    .concat(
      together === togetherOf(other)
        ? []
        : `${termsOf(state).inputs.together.label} ${formatPercent(together, 6)}`,
    )
    .filter(Boolean)
    .slice(0, mostNamed)
    .join('; ');
}

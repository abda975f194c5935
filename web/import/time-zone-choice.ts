import type { Fit, FitOptions } from '#orders/contract/types.ts';
import { html, nothing } from 'lit';
import { select } from '../ui/controls.ts';

/** For a file whose times are in UTC. This computer's zone is the likeliest, so it comes first. */
export function timeZoneChoice({ isUtc, timeZone = '' }: Fit, set: (options: FitOptions) => void) {
  if (!isUtc) return nothing;
  const own = new Intl.DateTimeFormat().resolvedOptions().timeZone;
  const zones = [...new Set([own, ...Intl.supportedValuesOf('timeZone')])].filter(
    (zone) => zone !== 'UTC',
  );
  const choices = [
    ['', 'Not chosen: keep UTC'] as const,
    ...zones.map((zone) => [zone, zone.replaceAll('_', ' ')] as const),
  ];
  return html`<div class="callout time-zone">
    <span>The file’s times are in UTC. Where is the warehouse?</span>
    ${select('Time zone', choices, timeZone, (zone) => set({ timeZone: zone || undefined }), { hideLabel: true })}
  </div>`;
}

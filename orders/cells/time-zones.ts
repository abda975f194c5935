// From UTC to the clock on the wall, with daylight saving.
import { daySeconds } from './stamps.ts';

/** Clocks change on a quarter of an hour, and never twice in a day. */
const quarterHour = 900;

/** Turns seconds since 1970 in UTC into those that the zone's clocks show. */
export function wallClockIn(timeZone: string): (moment: number) => number {
  const format = new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' });
  const offsets = new Map<number, number>();
  function offsetAt(moment: number): number {
    let offset = offsets.get(moment);
    if (offset === undefined) {
      const [, sign, hours = 0, minutes = 0] =
        /GMT([+−-])(\d+):(\d+)/.exec(format.format(1000 * moment)) ?? [];
      offset = (sign === '+' ? 60 : -60) * (60 * Number(hours) + Number(minutes));
      offsets.set(moment, offset);
    }
    return offset;
  }
  return (moment) => {
    const midnight = daySeconds * Math.floor(moment / daySeconds);
    const isSteady = offsetAt(midnight) === offsetAt(midnight + daySeconds);
    return moment + offsetAt(isSteady ? midnight : quarterHour * Math.floor(moment / quarterHour));
  };
}

// Trucks, shifts and single days, from the link to the words.
import { expect, test } from 'vitest';
import { parseClock } from '../../text/clock.ts';
import { consistent } from '../../web/state/consistency.ts';
import { readLink } from '../../web/state/link.ts';
import { withHours, withOpening } from '../../web/state/opening-hours.ts';
import { withFileOrders } from '../../web/state/file-inputs.ts';
import { takingPin } from '../../web/state/pins.ts';
import { shareFrom } from '../../web/state/profiles.ts';
import { readScenarioFile } from '../../web/state/scenario-file.ts';
import { caseOf } from '../../web/state/staffing-case.ts';
import { todayOf } from '../../web/state/today.ts';
import { rosterOf, withShifts } from '../../web/state/working-day.ts';
import { range } from '../scenarios.js';
import { findingsIn, taking, withFile, wordsIn, wordsOf } from './findings.js';
import { after, linkOf, plain, stateOf } from './states.js';

const warehouse = 'view=day&ordersPerHour=150&pickers=3&orderSize=2.4&pickTime=15&cart=12&days=30';
const twoShifts = 'shifts=5x8:00-16:00/30min,3x9:00-13:00';

test.each([
  ['16', 16],
  ['16:30', 16.5],
  ['16.30', 16.5],
  ['4:30 PM', 16.5],
  ['12am', 0],
  ['33:00', 33],
])('%s is the hour %d', (text, hour) => expect(parseClock(text)).toBe(hour));

test.each([
  ['trucks=16.5/17:00', /trucks has an entry that must be a time of day/],
  ['trucks=15:00', /must be a cut-off and a departure/],
  ['shifts=8:00-16:00', /must be like 5x8:00-16:00/],
  ['shifts=5x8:00-16:75', /must be a time of day/],
  ['shifts=5x8:00-40:00', /must last at most 24 hours/],
  ['date=2019-02-30', /date must be a date/],
  [`${twoShifts}&roster=1,2`, /either roster or shifts/],
])('#%s is refused', (link, problem) =>
  expect(readLink({ search: '', hash: link }).problems.join()).toMatch(problem),
);

test('a misspelt field of a shift refuses its file', async () => {
  const shifts = [{ start: 8, hours: 8, pickers: 2, breaktime: 1800 }];
  const file = { format: 'milkrun-calculator', version: 1, scenario: stateOf('').scenario, shifts };
  await expect(readScenarioFile(new Blob([JSON.stringify(file)]))).rejects.toThrow(
    /shifts has an entry with the unknown field “breaktime”/,
  );
});

test('on a night shift, the small hours are the next day’s', () => {
  const link = 'opens=22&closes=6&trucks=23:30/0:15,5:00/6:30&shifts=2x22:00-6:00,1x2:00-4:30';
  const state = stateOf(link);
  expect(caseOf(state, 'day').day).toMatchObject({
    trucks: [
      { cutoff: 23.5, leaves: 24.25 },
      { cutoff: 29, leaves: 30.5 },
    ],
    shifts: [
      { start: 22, hours: 8 },
      { start: 26, hours: 2.5 },
    ],
  });
  expect(rosterOf(state)).toEqual([2, 2, 2, 2, 3, 3, 2.5, 2]);
  expect(shareFrom(29, state.day)).toBe(1 / 8);
});

test.each([
  [twoShifts, { day: { roster: [2, 2, 2, 2, 4, 4, 4, 4] } }, /pickers=3&roster=[\d,]+$/],
  ['roster=2,2,2,2,4,4,4,4', { day: stateOf(twoShifts).day }, /pickers=7&shifts=[^&]+$/],
  [twoShifts, { day: { roster: null } }, /^$/],
  ['level=mean', { promise: { trucks: [{ cutoff: 15, leaves: 16 }] } }, /^trucks=15:00\/16:00$/],
  ['dispatch=inTurn&idle=walk', { day: { fillTime: 60 } }, /^dispatch=inTurn&fillTime=60$/],
  ['fillTime=60', { day: { idle: 'walk' } }, /^dispatch=inTurn&idle=walk$/],
])('in #%s, what contradicts an edit gives way', (link, changes, result) =>
  expect(linkOf(consistent(stateOf(link), changes))).toMatch(result),
);

test('those who open or close the day still do when its hours change, in pins too', () => {
  const state = stateOf(`${twoShifts}&pin1.shifts=2x12:00-16:00`);
  expect(linkOf(after(state, withHours, 8, 18))).toMatch(
    /shifts=5x8:00-18:00\/30min,3x9:00-13:00.*pin1.shifts=2x12:00-18:00/,
  );
  expect(linkOf(after(state, withOpening, 10))).toContain('5x10:00-16:00/30min,3x10:00-13:00');
  expect(linkOf(after(state, withOpening, 22))).toContain('5x22:00-6:00/30min,3x23:00-3:00');
});

test.each([
  ['trucks=15:00/16:30', 22, '5:00/6:30'],
  ['trucks=15:00/16:30', 6, '15:00/16:30'],
  ['trucks=15:00/7:00', 6, '15:00/31:00'],
  ['trucks=15:00/16:30&roster=1,2,3,4,4,3,2,1', 7, '15:00/16:30'],
  ['trucks=7:00/8:00,15:00/16:30&opens=6&closes=30', 9, '15:00/16:30,7:00/8:00'],
])('in #%s, opening at %d gives the trucks %s', (link, opens, trucks) =>
  expect(linkOf(after(stateOf(link), withOpening, opens))).toContain(`trucks=${trucks}`),
);

test('an earlier closing leaves somebody to close', () => {
  const state = stateOf('shifts=3x8:00-12:00,2x14:00-16:00');
  expect(linkOf(after(state, withHours, 8, 13))).toMatch(/shifts=3x8:00-13:00$/);
});

test('overtime is told apart from the hours of the shifts', () => {
  const [, all, overtime] = /shifts of (\d+) staff hours \((\d+) of them overtime\)/.exec(
    wordsOf(`${warehouse}&shifts=2x8:00-16:00/30min`),
  );
  expect(all - overtime).toBe(16);
});

test('a pin that knows no shifts brings its own team', () => {
  const state = stateOf(`${twoShifts}&pickers=7&pin1.pickers=7&pin2.cart=9`);
  const shifts = state.pins.map((pin) => after(state, takingPin, pin).day.shifts);
  expect(shifts).toEqual([null, state.day.shifts]);
});

test('the advised shifts are kept with the advised hours, and today stays', () => {
  const state = stateOf(`${warehouse}&trucks=15:00/15:30`);
  const { need } = findingsIn(state);
  const taken = stateOf(linkOf(taking(state, withShifts(state, need.shifts))));
  const found = findingsIn(taken);
  expect(found.present.value).toMatchObject({ verdict: 'kept', staffHours: need.staffHours });
  expect(found.need).toEqual(need);
  expect(todayOf(taken)).toMatchObject({ scenario: { pickers: 3 }, day: { shifts: null } });
  expect(wordsIn(taken)).toMatch(
    /^You need \d pickers? from 8:00 to .* With the new shifts of \d+ staff hours[^,]*, \S+ % of orders make their truck.* 13 % of the orders come in after the last cut-off.* lines per staff hour/,
  );
});

test('shifts that are refused still get advice', () => {
  const { present, need } = findingsIn(stateOf(`${warehouse}&shifts=4x8:00-15:00`));
  expect(present.problem.message).toMatch(/must end at closing time, 16:00/);
  expect(need).toEqual(findingsIn(stateOf(warehouse)).need);
});

test('a truck that leaves too soon is told as such, with a share in reach', () => {
  expect(wordsOf(`${warehouse}&trucks=8:30/8:31&opens=8&closes=9&level=0.99&policy=gated`)).toMatch(
    /no sensible team.* orders miss their truck, even when picked alone.* could promise \d+ % of orders on their truck/,
  );
});

const daysOf = (counts) => [
  ['Order', 'Date'],
  ...counts.flatMap((orders, day) => range(orders, (i) => [`${day}-${i}`, `2024-03-1${day}`])),
];

test('quiet, usual and peak days get the team that a click on their date gives', async () => {
  const state = await withFile(warehouse, daysOf([500, 200, 1800, 600, 700]));
  const { samples } = findingsIn(state).realDays;
  expect(samples.map(({ orders }) => orders)).toEqual([200, 600, 1800]);
  for (const { date, need } of samples)
    expect(findingsIn(consistent(state, { staffing: { date } })).need).toEqual(need);
  expect(samples[2].need.staffHours).toBeGreaterThan(2 * samples[0].need.staffHours);
  const onDate = (date) => wordsIn(consistent(state, { staffing: { date } }));
  expect(onDate('2024-03-12')).toMatch(/^On Tue 12 Mar 2024 you need/);
  expect(onDate('2020-01-01')).toBe(wordsIn(state));
});

test('going back to the file’s orders keeps the share stored together that fits it', async () => {
  const state = await withFile(`${warehouse}&together=0.4`, daysOf([20, 20]));
  const togetherWith = (together) =>
    withFileOrders(state, { ...state.file, fit: { ...state.file.fit, together } }).scenario
      .together;
  expect([togetherWith(0.4), togetherWith(0.7)]).toEqual([0.4, undefined]);
});

test('the table says where waiting for a fuller cart changes the winner', async () => {
  const waves = range(3 * 8 * 50, (i) => {
    const [day, hour] = [Math.floor(i / 400), 8 + (Math.floor(i / 50) % 8)];
    return [i, `2024-03-1${day} ${hour}:00:${10 + (i % 50)}`];
  });
  const link = 'view=day&pickers=6&pickTime=15&cart=12&within=20min&staffBy=allDay';
  const noteIn = (state) => findingsIn(state).rows.find(({ kind }) => kind === 'fillTime').note;
  expect(plain(noteIn(await withFile(link, [['Order', 'Date'], ...waves])))).toMatch(
    /^Then .*pick list/,
  );
  expect(noteIn(stateOf(`${warehouse}&within=3h`))).toBeUndefined();
});

import fc from 'fast-check';
import { dispatches, idlings } from '../../wasm/api/day.ts';
import { measures, policies, sweepParameters } from '../../wasm/api/scenario.ts';
import { flatViews } from '../../web/state/flat-state.ts';
import {
  inputs,
  judges,
  mapParameters,
  pageLayouts,
  parts,
  presetNames,
  quantities,
  scales,
  staffingKinds,
  termSets,
  whyPictures,
} from '../../web/state/state.ts';

const record = (fields, requiredKeys) => fc.record(fields, { requiredKeys, noNullPrototype: true });
const law = (kinds, fields = {}) => record({ kind: fc.constantFrom(...kinds), ...fields });
const positive = fc.oneof(
  fc.integer({ min: 1, max: 999 }),
  fc.double({ min: 1e-300, max: 1e300, noNaN: true }),
);
const share = fc.double({ min: 1e-6, max: 0.9999, noNaN: true });
const list = (item) => fc.array(item, { minLength: 1, maxLength: 60, size: 'max' });

const name = fc.oneof(
  fc.constantFrom(
    'A & B',
    '50% + 50%25',
    '&amp;',
    'a=b&load=1',
    '~26',
    '<img src=x>',
    ' Zürich. ',
    'packed:1',
    '\ud800',
  ),
  fc.string({ unit: 'binary', minLength: 1 }),
);

const fields = {
  name,
  pickers: fc.integer({ min: 2, max: 99 }),
  together: share,
  routeTime: positive,
  pickTime: fc.oneof(
    law(['constant', 'exponential'], { mean: positive }),
    law(['gamma'], { mean: positive, cv: positive }),
  ),
  orderSize: fc.oneof(
    law(['constant', 'shiftedPoisson', 'geometric'], { mean: positive }),
    list(positive).map((weights) => ({
      kind: 'table',
      sizes: weights.map((_, i) => i + 1),
      weights,
    })),
  ),
  demand: fc.oneof(
    law(['uniform']),
    law(['zones'], {
      zones: list(record({ length: positive, share: positive, name }, ['length', 'share'])),
    }),
    law(['beta'], { a: positive, b: positive }),
    law(['profile'], { heights: list(positive) }),
  ),
};

const withTraffic = (required) =>
  fc.oneof(
    record({ ...fields, load: share }, required && [...required, 'load']),
    record({ ...fields, ordersPerHour: positive }, required && [...required, 'ordersPerHour']),
  );

const whole = (min, max) => fc.integer({ min, max });
const measure = fc.oneof(whole(1, 99), fc.double({ min: 0.01, max: 1e4, noNaN: true }));
const exactly = (item, length) => fc.array(item, { minLength: length, maxLength: length });

const quarters = (min, max) => whole(4 * min, 4 * max).map((quarter) => quarter / 4);
const some = (item) => fc.array(item, { minLength: 1, maxLength: 8 });
const shifts = some(
  record({
    start: quarters(0, 23.75),
    hours: quarters(0.25, 24),
    pickers: whole(1, 1000),
    breakTime: fc.constantFrom(0, 90, 1800),
  }),
);

const anyHours = fc.tuple(whole(0, 23), whole(1, 24)).chain(([opens, hours]) => {
  const day = { opens: fc.constant(opens), closes: fc.constant(opens + hours) };
  return fc.oneof(
    record({
      ...day,
      roster: fc.option(exactly(whole(1, 1000), hours)),
      shifts: fc.constant(null),
    }),
    record({ ...day, roster: fc.constant(null), shifts }),
  );
});

const way = record(
  {
    policy: fc.constantFrom('batch', ...policies),
    cart: fc.option(whole(1, 500)),
    roster: fc.option(exactly(whole(1, 9), 8)),
    shifts: fc.option(shifts),
    setupTime: positive,
    fillTime: positive,
    aisles: record({ count: whole(1, 1000), length: measure, spacing: measure }),
  },
  ['policy'],
);

const anySettings = record({
  preset: fc.constantFrom(...presetNames),
  scenario: withTraffic(['routeTime', 'pickTime', 'orderSize', 'demand', 'together']).map(
    (scenario) => ({
      version: 1,
      ...scenario,
    }),
  ),
  pins: fc.array(fc.oneof(withTraffic(), withTraffic([]), record({ ...fields, way }, [])), {
    maxLength: 6,
  }),
  unit: fc.constantFrom('seconds', 'none'),
  terms: fc.constantFrom(...termSets),
  view: fc.constantFrom(...flatViews),
  judge: fc.constantFrom(...judges),
  wage: fc.option(measure),
  staffBy: fc.constantFrom(...staffingKinds),
  lengths: some(quarters(0.25, 24)),
  breakTime: positive,
  breakFrom: quarters(0, 24),
  date: fc.constantFrom(null, '2018-12-04', '2024-02-29'),
  trucks: fc.option(some(record({ cutoff: quarters(0, 24), leaves: quarters(0, 60) }))),
  fillTime: positive,
  today: fc.option(record({ routeTime: positive, pickers: whole(1, 9), way }, ['way'])),
  hold: fc.constantFrom(null, 'ordersPerHour', 'load'),
  x: fc.constantFrom(...sweepParameters),
  y: fc.constantFrom(...quantities),
  xMin: fc.option(positive),
  xMax: fc.option(positive),
  yMin: fc.option(positive),
  yMax: fc.option(positive),
  yLog: fc.boolean(),
  onePanel: fc.boolean(),
  map: fc.constantFrom(null, ...mapParameters),
  why: fc.constantFrom(...whyPictures),
  policy: fc.constantFrom('both', 'batch', ...policies),
  scale: fc.constantFrom(...scales),
  asymptotes: fc.boolean(),
  holdWork: fc.boolean(),
  measure: fc.constantFrom(...measures),
  within: positive,
  level: fc.option(share),
  planPolicy: fc.constantFrom(...policies),
  place: share,
  question: fc.oneof(fc.constant(''), name),
  expected: fc.option(positive),
  tolerance: fc.option(positive),
  answerUnit: fc.constantFrom('', 'min', '%', 'staff hours'),
  layout: fc.constantFrom(...pageLayouts),
  theme: fc.constantFrom('auto', 'light', 'dark'),
  hide: fc.subarray([...parts]),
  edit: fc.subarray([...inputs]),
  cart: fc.option(whole(1, 500)),
  profile: fc.option(exactly(positive, 24)),
  dispatch: fc.constantFrom(...dispatches),
  setupTime: positive,
  unloadTime: positive,
  idle: fc.constantFrom(...idlings),
  aisles: fc.option(record({ count: whole(1, 1000), length: measure, spacing: measure })),
  days: whole(1, 3660),
  seed: whole(0, 1e9),
  pinNumbers: fc.option(fc.shuffledSubarray([1, 2, 3, 4, 5, 6], { minLength: 1 })),
});

/** Under the flat names of links and files. */
export const anyState = fc.tuple(anySettings, anyHours).map((parts) => Object.assign({}, ...parts));

/** `text` with a stretch of it cut out or overwritten. */
export const damaged = (text) =>
  fc
    .tuple(
      text,
      fc.nat(),
      fc.nat(40),
      fc.oneof(fc.string({ maxLength: 3 }), fc.constantFrom('null', '[]', '{}', '%', '-')),
    )
    .map(([whole, at, length, filling]) => {
      const start = at % (whole.length + 1);
      return whole.slice(0, start) + filling + whole.slice(start + length);
    });

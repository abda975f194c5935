import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { page, rowsOf, solve } from './run.js';

const plain = 'student,load,pickers,route-time\nZoë Müller,0.5,3,1:30\nJosé,,,\n';
const european = 'student;load;pickers;route-time\r\nZoë Müller;0,5;3;1:30\r\nJosé;;;\r\n';
const links = [`${page}#load=0.5&pickers=3&routeTime=90`, page];
const linksOf = async (...args) => (await rowsOf(...args)).map(({ link }) => link);

describe('reading', () => {
  test.each([
    ['plain text', plain],
    ['a byte-order mark', `\ufeff${plain}`],
    ['UTF-16 with tabs', Buffer.from(`\ufeff${plain.replaceAll(',', '\t')}`, 'utf16le')],
    ['Windows-1252 with decimal commas', Buffer.from(european, 'latin1')],
    ['a declared delimiter', `sep=;\r\n${european}`],
    ['a title and empty rows', `Week 3,,,\n,,,\n${plain},,,\n\n`],
    ['unused columns', plain.replaceAll('\n', ',,\n')],
    ['padding', 'student, Load , PICKERS, routeTime\nZoë Müller, 50 %, "3", 90\nJosé, '],
    ['pandas', ',student,load,pickers,routeTime\n0,Zoë Müller,0.5,3.0,90.0\n1,José,,,\n'],
    [
      'write.csv',
      '"","student","load","pickers","routeTime"\n"1","Zoë Müller",0.5,3,90\n"2","José",NA,NA,NA\n',
    ],
    [
      'write.table',
      '"student";"load";"pickers";"routeTime"\n"1";"Zoë Müller";0,5;3;90\n"2";"José";NA;NA;NA\n',
    ],
  ])('%s', async (_, input) => {
    expect(await rowsOf(input)).toMatchObject([
      { student: 'Zoë Müller', link: links[0], meanLap: 180 },
      { student: 'José', link: links[1] },
    ]);
  });

  test('flags, lists and a single column with decimal commas', async () => {
    const on = `${page}#yLog=true`;
    expect(await linksOf('id,yLog\n1,TRUE\n2,1.0\n3,False')).toEqual([on, on, page]);
    expect(await linksOf('lengths;id\n4,125;1')).toEqual([`${page}#lengths=4,125`]);
    expect(await linksOf('load\n0,5\n')).toEqual([`${page}#load=0.5`]);
  });

  test('a number that could hold thousands goes by the table’s decimal mark, or is refused', async () => {
    const [comma, point] = await rowsOf('load;routeTime\n0,5;1,250\n0,5;1.250');
    expect(comma.meanLap).toBe(2.5);
    expect(point.error).toMatch(/^routeTime must be written as 1,25 or 1250/);
    expect((await rowsOf('load;routeTime\n0.5;1.250'))[0].meanLap).toBe(2.5);
    expect((await rowsOf('load,routeTime\n0.5,"1,250"'))[0].error).toMatch(/1.25 or 1250/);
  });

  test('a code page can be named', async () => {
    const input = Buffer.from('who,load\n\xa3ukasz,0.5', 'latin1');
    expect((await rowsOf(input, '--encoding', 'windows-1250'))[0].who).toBe('Łukasz');
  });

  test.each([
    ['', /is empty/],
    ['PK\x03\x04', /is a workbook/],
    ['[{"load": 0.5}]', /is JSON/],
    ['name,rho\nAda,0.5', /at least one input.*“rho”/],
    ['load,Load\n0.5,0.6', /Columns 1 and 2 both give load/],
    ['load,link\n0.5,mine', /“link”. Rename yours/],
  ])('%j is refused', async (input, message) => {
    expect(await solve(input)).toEqual({
      status: 2,
      output: '',
      messages: expect.stringMatching(message),
    });
  });
});

describe('the names of columns', () => {
  test.each([
    ['pickTme', 'pickTime'],
    ['picker', 'pickers'],
    ['route.time', 'routeTime'],
    ['routeTime (min)', 'routeTime'],
    ['order_size', 'orderSize'],
    ['pin1.pickrs', 'pin1.pickers'],
    ['cartSize', 'cart', '--staffing'],
  ])('%s is a slip for %s', async (given, meant, ...options) => {
    const { status, messages } = await solve(`load,${given}\n0.5,2`, ...options);
    expect([status, messages]).toEqual([2, expect.stringContaining(`Did you mean ${meant}?`)]);
    expect(await linksOf(`load,${given}\n0.5,2`, '--keep', given)).toEqual([`${page}#load=0.5`]);
  });

  test('ordinary columns pass through, and only name reaches the link', async () => {
    const own = 'X,student,id,group,note,email,date,part,order,day,term,page,time,grade,points';
    const cells = own.split(',').map(() => '31/01/2024');
    const [row] = await rowsOf(`${own},name,load\n${cells},Ada ~26 Bo,0.5`);
    expect(Object.values(row).slice(0, cells.length)).toEqual(cells);
    expect(row.link).toBe(`${page}#name=Ada%20~7E26%20Bo&load=0.5`);
  });

  test('a parameter’s name can be kept for another use', async () => {
    const input = 'level,load\nBSc,0.5';
    expect((await rowsOf(input))[0].error).toBe('level must be a number (got “BSc”).');
    expect(await rowsOf(input, '--keep', 'level')).toMatchObject([{ level: 'BSc', error: null }]);
  });
});

test('a bad row has its message, and loses no other row', async () => {
  const input = 'load,ordersPerHour,routeTime\n1.2\n,,-2\n#N/A\n0.5,9\n0,5,,600\n0.5';
  const { status, output, messages } = await solve(input, '--json');
  expect(JSON.parse(output).map(({ error, meanLap }) => error ?? meanLap)).toEqual([
    expect.stringMatching(/^Load must be below/),
    'Route time must be above 0 (got −2 s).',
    'load must be a number (got “#N/A”).',
    'Give either load or ordersPerHour. Of the two, a link uses the load.',
    expect.stringMatching(/more cells than the header.*600/),
    1200,
  ]);
  expect([status, messages]).toEqual([1, expect.stringMatching(/5 of 6 rows.\nRow 2: Load/)]);
});

test('a remark below the table is no scenario', async () => {
  const [, remark] = await rowsOf('id,load\n1,0.5\nSaved on Monday');
  expect(remark).toMatchObject({ meanLap: null, error: expect.stringMatching(/ends before/) });
});

describe('writing', () => {
  const cells = ['007', '-5', '-1.5e3', ' a, "b" ', 'two\nlines', 'NA', '1,5'];
  const formulas = ['=1+1', '+A1', '-2+3', '@SUM(A1)', '\t=1'];
  const input = Papa.unparse(
    { fields: ['=own', 'name', 'load'], data: [...cells, ...formulas].map((c) => [c, c, 0.5]) },
    { newline: '\n' },
  );

  test('cells stay as they were, and text stays text', async () => {
    const { data } = Papa.parse((await solve(input)).output.trim());
    expect(data.map(([own]) => own)).toEqual(["'=own", ...cells, ...formulas.map((f) => `'${f}`)]);
    expect((await rowsOf(input)).map((row) => row['=own'])).toEqual([...cells, ...formulas]);
  });

  test.each([input, european, `${plain}Bad,2,,\n`])(
    'the output can be read again',
    async (text) => {
      const { output } = await solve(text);
      expect((await solve(output)).output).toBe(output);
      expect((await solve((await solve(text, '--parts')).output)).output).toBe(output);
    },
  );

  test.each([
    [plain, [], /^"student",.*[^\r]\n"Zoë Müller",0.5,3,"1:30",0.5,72,/],
    [Buffer.from(european, 'latin1'), [], /^\ufeff"student";.*\r\n"Zoë Müller";0,5;3;"1:30";0,5;/],
    ['id;load\n1;0.5', [], /\n1;0.5;0.5;/],
    ['id;pickers\n1;2', [], /\n1;2;0,8;/],
    ['id,load\n1,0.5', ['--decimal', 'comma'], /\n1;0.5;0,5;/],
    ['id;load\n1;0,5', ['--delimiter', ',', '--decimal', 'point'], /\n1,"0,5",0.5,/],
  ])('the dialect follows the input, or the options: %#', async (text, options, pattern) => {
    expect((await solve(text, ...options)).output).toMatch(pattern);
  });

  test('JSON keeps columns without a name of their own', async () => {
    expect(await rowsOf(',note,note,load\n1,a,b,0.5')).toMatchObject([
      { 'column 1': '1', note: 'a', 'note (column 3)': 'b' },
    ]);
    expect(await rowsOf('load\n')).toEqual([]);
  });
});

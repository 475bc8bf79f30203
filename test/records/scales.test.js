import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { load, valuesOf } from '../sources/support.js';

async function daysOf(dates, options) {
  const { pages, warnings } = await load(
    dates.map((date) => ({ title: 'A', date })),
    options,
  );
  return { days: pages.map(({ date }) => date), warning: warnings.join() };
}

async function scaleOf(values, name = 'x', options = undefined) {
  const collection = await load(
    values.map((value) => ({ title: 'A', [name]: value })),
    options,
  );
  const scale = await collection.reader(name).scaleOf(valuesOf(collection, name).flat());
  return { type: scale.type, numbers: [...scale.numbers], warning: scale.warnings.join() };
}

describe('a date is the day as written', () => {
  const spellings = [
    '2019-03-09',
    '2019-03-09T23:30:00-05:00',
    '2019-03-09 00:10:00 +0100',
    '2019-03-09 10:00:00 +0000 UTC',
    '2019/3/9',
    '20190309',
    '09.03.2019',
    '9. 3. 2019',
    'Sat, 09 Mar 2019 23:30:00 -0500',
    'Sat, 9 Mar 19 10:00 GMT',
    'Sat Mar 09 2019 23:00:00 GMT+0100 (Central European Time)',
    'Sat Mar  9 10:00:00 UTC 2019',
    'March 9th, 2019 at 1:05 pm',
    '09-Mar-2019',
    '9. März 2019',
    'samedi 9 mars 2019',
    '9 de marzo de 2019',
    '9 марта 2019 г.',
    '9 marca 2019',
    '2019. március 9.',
    '2019年3月9日',
    '2019년 3월 9일',
    '9 tháng 3, 2019',
    1552132800,
    '1552132800',
    1552132800000,
    new Date('2019-03-09T12:00:00Z'),
  ];
  for (const date of spellings) {
    it(JSON.stringify(date), async () => {
      assert.deepEqual(await daysOf([date]), { days: ['2019-03-09'], warning: '' });
    });
  }

  it("and Hugo's year 1 is none, in any spelling", async () => {
    const unset = [
      '0001-01-01T00:00:00Z',
      -62135596800,
      'Mon, 01 Jan 0001 00:00:00 +0000',
      'January 1, 0001',
      '1 January 1',
      '1年1月1日',
      '01.01.0001',
      null,
    ];
    assert.deepEqual(await daysOf(unset), { days: unset.map(() => undefined), warning: '' });
  });

  it('and what is no date is missing, with a warning', async () => {
    const { days, warning } = await daysOf(['2023-02-29', 'soon', '2024-02-29']);
    assert.deepEqual(days, [undefined, undefined, '2024-02-29']);
    assert.match(warning, /2 value\(s\) of the field "date", such as "2023-02-29"/);
  });

  it('in the language that reads all of the field', async () => {
    assert.equal((await daysOf(['5 listopad 2020', '5 grudzień 2020'])).days[0], '2020-11-05');
    assert.equal((await daysOf(['5 listopad 2020', '5 siječanj 2020'])).days[0], '2020-10-05');
  });

  it('with its time of day as the fraction', async () => {
    const dates = ['1970-01-02', '1970-01-02T06:00:00+09:00', 'Jan 2, 1970 6:00 PM'];
    assert.deepEqual((await scaleOf(dates, 'date')).numbers, [1, 1.25, 1.75]);
  });
});

describe('03/04/2024', () => {
  it('gets a warning that names the field and the option', async () => {
    const { days, warning } = await daysOf(['03/04/2024']);
    assert.deepEqual(days, ['2024-03-04']);
    assert.match(warning, /"03\/04\/2024" in the field "date".*fields\.date\.dateOrder/);
  });

  it('is settled by the option, or by another date', async () => {
    const fields = { date: { dateOrder: 'dmy' } };
    assert.deepEqual(await daysOf(['03/04/2024'], { fields }), {
      days: ['2024-04-03'],
      warning: '',
    });
    assert.deepEqual(await daysOf(['03/04/2024', '31/01/2024']), {
      days: ['2024-04-03', '2024-01-31'],
      warning: '',
    });
  });

  it('is not settled by dates that contradict each other', async () => {
    assert.match((await daysOf(['03/04/2024', '31/01/2024', '01/31/2024'])).warning, /ambiguous/);
  });
});

describe('the scale of a field', () => {
  const numeric = [
    [
      [0, '12.50', '-3', '1e3'],
      [0, 12.5, -3, 1000],
    ],
    [
      ['12,50', '1.234,5', '1,234', '1 000'],
      [12.5, 1234.5, 1.234, 1000],
    ],
    [
      ['1,234.50', '1,234', '12,34,567'],
      [1234.5, 1234, 1234567],
    ],
    [
      ['$5', '-$2.50', '7 €', '45%', '−1'],
      [5, -2.5, 7, 45, -1],
    ],
    [
      ['0.125', '1.250'],
      [0.125, 1.25],
    ],
  ];
  for (const [values, numbers] of numeric) {
    it(`is numeric for ${values.join(' | ')}`, async () => {
      assert.deepEqual(await scaleOf(values), { type: 'number', numbers, warning: '' });
    });
  }

  it('warns of 1,234 until the option settles it', async () => {
    assert.match(
      (await scaleOf(['1,234'])).warning,
      /"1,234" in the field "x".*fields\.x\.decimal/,
    );
    const settled = await scaleOf(['1,234'], 'x', { fields: { x: { decimal: ',' } } });
    assert.deepEqual([settled.numbers, settled.warning], [[1.234], '']);
  });

  it('names the values that are no numbers', async () => {
    const { numbers, warning } = await scaleOf([1, 2, 'n/a']);
    assert.deepEqual(numbers, [1, 2, NaN]);
    assert.match(warning, /such as "n\/a"/);
  });

  it('tells dates, booleans and text from numbers', async () => {
    const typeOf = async (...args) => (await scaleOf(...args)).type;
    assert.equal(await typeOf(['2024-01-31', 'Jun 12 1998', '3 May 2001']), 'date');
    assert.equal(await typeOf(['Jun 12 1998']), 'date');
    assert.equal(await typeOf([1706702400], 'lastmod'), 'date');
    assert.equal(await typeOf([1706702400], 'gross'), 'number');
    assert.equal(await typeOf([true, 'false']), 'boolean');
    assert.equal(await typeOf(['1.2.3', '0x10', 'Expo 2020', 300]), 'text');
  });
});

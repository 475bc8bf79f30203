import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { SitesiftError } from '../../core/errors.ts';
import { parseLooseJson } from '../../sources/syntax/loose-json.ts';
import { bytesOf, load, pagesOf } from './support.js';

const RUNS = { seed: 20240131, numRuns: 400 };
const words = (text) => fc.constantFrom(...text.split(' '));

const key = words(
  'title name url href content text body summary tags date image sections anchor heading lang ' +
    'docs location page config doc relUrl data links documentStore ref version items has_next ' +
    'page_no objectID section hierarchy lvl1 requests action a.b __proto__ constructor toString <xml>',
);
const fragment = words(
  '<p> </p> < > <a <script> <!-- &amp; &#0; &#xd800; &eacute; & # #/ /a/ javascript: \u001f \\ " ' +
    '2024-02-30 31/12/99 Mar 1 0001 12,5 : , . - https://jsonfeed.org/ % é 東 [{ }]',
);
const text = fc.array(fragment, { maxLength: 6 }).map((parts) => parts.join(''));
const { value, object } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    text,
    text,
    fc.double(),
    fc.constantFrom(null, true, false),
    tie('list'),
    tie('object'),
  ),
  list: fc.array(tie('value'), { maxLength: 3 }),
  object: fc.dictionary(key, tie('value'), { maxKeys: 7 }),
}));
const records = fc.array(object, { maxLength: 5 });

/** Sound pages, or an error of our own, and nothing else. */
async function check(bytes, options) {
  try {
    for (const { url = '', image = '' } of await pagesOf(bytes, options)) {
      assert.doesNotMatch(url, /^javascript:/);
      assert.doesNotMatch(image, /^javascript:/);
    }
    const { pages, fields, attributes, reader } = await load(bytes, options);
    for (const { texts } of pages)
      assert.deepEqual(
        texts.map((each) => typeof each),
        fields.map(() => 'string'),
      );
    for (const field of (await attributes()).map(({ name }) => reader(name))) {
      const values = [...new Set(pages.flatMap((_, page) => field.valuesOf(page)))];
      assert.equal((await field.scaleOf(values)).numbers.length, values.length);
    }
  } catch (error) {
    if (!(error instanceof SitesiftError)) throw error;
  }
}

it('any data, with any fields, gives pages or a SitesiftError', () => {
  const setting = fc.oneof(key, fc.constantFrom(false, { store: false }, { format: 'html' }));
  const fields = fc.option(fc.dictionary(key, setting, { maxKeys: 3 }), { nil: undefined });
  const data = fc.oneof(
    value,
    records,
    fc.tuple(object, key, records).map(([outer, name, list]) => ({ ...outer, [name]: list })),
  );
  return fc.assert(
    fc.asyncProperty(data, fields, (data, fields) =>
      check(bytesOf(JSON.stringify(data)), { fields }),
    ),
    RUNS,
  );
});

it('any damage to a file gives pages or a SitesiftError', () => {
  const file = fc.constantFrom(
    '[{"title": "Été", "url": "/a/#b", "date": "1 May 2024"}, {"url": "/a/", "text": "<p>x</p>"}]',
    '{"title": "A"}\n{"title": "B"}\n',
    "var index = Object.freeze({docs: [{location: '', page: 'A', text: 'b'},]});",
    '<rss><channel><item><title>A</title><guid>/a</guid><description><![CDATA[<b>]]></description></item></channel></rss>',
    '<feed xml:base="/"><entry><link href="a"/><content type="xhtml"><p>&#65;</p></content></entry></feed>',
  );
  const edit = fc.tuple(
    fc.nat(120),
    fc.nat(8),
    fc.oneof(text.map(bytesOf), fc.uint8Array({ maxLength: 4 })),
  );
  return fc.assert(
    fc.asyncProperty(file, fc.array(edit, { minLength: 1, maxLength: 3 }), (file, edits) => {
      const bytes = [...bytesOf(file)];
      for (const [at, length, inserted] of edits) bytes.splice(at, length, ...inserted);
      return check(Uint8Array.from(bytes));
    }),
    RUNS,
  );
});

it('the loose parser reads valid JSON as JSON.parse does', () => {
  fc.assert(
    fc.property(fc.oneof(value, fc.jsonValue({ maxDepth: 4 })), (data) => {
      const json = JSON.stringify([data], null, 1);
      const origin = { name: 'The data', warnings: [] };
      assert.deepEqual(parseLooseJson(`/* not strict */${json}`, origin), JSON.parse(json));
      assert.deepEqual(origin.warnings, []);
    }),
    RUNS,
  );
});

import { expect } from 'chai';
import {
  click,
  expectAccessible,
  inputOf,
  isShown,
  mount,
  notes,
  part,
  parts,
  PRESENTATIONS,
  press,
  record,
  settled,
  textOf,
  texts,
  type,
  until,
  visits,
} from './support.js';

const DATA = [
  { title: 'Harbour lights', url: '/both/', section: 'sea' },
  { title: 'Harbour', url: '/harbour/', section: 'land' },
  { title: 'Lights', url: '/lights/', section: 'sea' },
  { title: 'Meadow', url: '/meadow/', section: 'land' },
];
const CARDS = { default: '', "author's": '<template><b>{{ title }}</b></template>' };

async function announced(element) {
  const status = element.shadowRoot.querySelector('[role=status]');
  await until(() => status.textContent);
  return status.textContent;
}

for (const [name, markup] of Object.entries(PRESENTATIONS)) {
  describe(`<site-search> with near matches, ${name}`, () => {
    for (const [kind, card] of Object.entries(CARDS)) {
      it(`lists related pages after the hits, on the ${kind} card`, async () => {
        const element = await mount(markup.replace('</site-search>', `${card}$&`), { data: DATA });
        const selections = record(element, 'sitesift-select');
        await type(element, 'harbour lights');
        expect(texts(element, 'count')).to.eql(['1 result']);
        expect(texts(element, 'divider')).to.eql(['Related results']);
        expect(texts(element, 'missing')).to.have.members(['Missing: lights', 'Missing: harbour']);
        expect(await announced(element)).to.equal('1 result. Related results (2)');

        await press('ArrowDown', 'ArrowDown');
        await expectAccessible();
        const input = inputOf(element);
        const active = input
          .getRootNode()
          .getElementById(input.getAttribute('aria-activedescendant'));
        expect(textOf(active)).to.contain('Missing: ');
        await press('Enter');
        const [first] = element.result.related;
        expect(selections.map(({ detail }) => detail.hit)).to.eql([first]);
        expect(visits).to.eql([new URL(first.url).pathname]);
      });

      it(`lists related pages when a filter leaves no hit, on the ${kind} card`, async () => {
        const properties = { data: DATA, filters: { section: ['land'] } };
        const element = await mount(markup.replace('</site-search>', `${card}$&`), properties);
        await type(element, 'harbour lights');
        expect(isShown(part(element, 'remedy'))).to.equal(true);
        expect(isShown(part(element, 'missing'))).to.equal(true);
        expect(await announced(element)).to.equal(
          'No results for “harbour lights”. Related results (1)',
        );
        await expectAccessible();
      });
    }

    it('shows a correction, and searches as typed', async () => {
      const element = await mount(markup, { data: DATA });
      await type(element, 'maedow');
      expect(texts(element, 'correction')).to.eql(['Showing results for “meadow” Search as typed']);
      expect(await announced(element)).to.equal('1 result. Showing results for “meadow”');
      await expectAccessible();
      await click(part(element, 'as-typed'));
      await settled(element);
      expect(inputOf(element).value).to.equal('"maedow"');
      expect(inputOf(element).matches(':focus')).to.equal(true);
      expect([element.result.total, parts(element, 'correction')]).to.eql([0, []]);
      expect(texts(element, 'empty')[0]).to.contain('No results for “maedow”');
    });
  });
}

describe('<site-search> with near matches', () => {
  it('says once that a result is corrected and relaxed, and what each hit lacks', async () => {
    const element = await mount(undefined, { data: DATA });
    await type(element, 'maedow harbour');
    expect(textOf(part(element, 'correction'))).to.contain('every word of “meadow harbour”');
    expect(parts(element, 'relaxed')).to.eql([]);
    expect(parts(element, 'missing')).to.have.length(parts(element, 'hit').length);
  });

  it('keeps the hits in place when a correction appears', async () => {
    const element = await mount('<site-search style="width:40em"></site-search>', { data: DATA });
    const topFor = async (query) => {
      await element.search(query);
      return part(element, 'list').getBoundingClientRect().top;
    };
    expect(await topFor('maedow')).to.equal(await topFor('meadow'));
  });

  it('reaches the related pages through "Show more"', async () => {
    const others = notes(3).map((note) => ({ ...note, content: 'harbour' }));
    const data = [...others, { title: 'Harbour', url: '/harbour/' }, { title: 'Note', url: '/n/' }];
    const element = await mount(undefined, { data, limit: 2 });
    await type(element, 'note harbour');
    expect(parts(element, 'related')).to.eql([]);
    await click(part(element, 'more'));
    await settled(element);
    expect([parts(element, 'hit').length, parts(element, 'missing').length]).to.eql([4, 1]);
    expect(isShown(part(element, 'more'))).to.equal(false);
    expect(await announced(element)).to.equal('3 results');
  });
});

describe('<site-search> with ranking rules', () => {
  const data = [
    { title: 'Changelog', url: '/log/', content: 'Tide, tide.', date: '2020-01-01' },
    { title: 'Old', url: '/old/', content: 'The tide.', date: '2020-01-01' },
    { title: 'New', url: '/new/', content: 'The tide.', date: '2024-01-01' },
  ];
  for (const [attribute, value, first] of [
    ['boosts', '[{"where": {"url": "/new/"}, "by": 3}]', 'New'],
    ['pins', '[{"query": "tide", "urls": ["/log/"]}]', 'Changelog'],
    ['recency', '', 'New'],
    ['recency', '30', 'New'],
    ['recency', 'false', 'Old'],
    ['demote-release-notes', 'false', 'Changelog'],
  ]) {
    it(`follows ${attribute}='${value}', beside an element without it`, async () => {
      const element = await mount(PRESENTATIONS.inline.repeat(2), { data });
      const plain = Object.assign(element.nextElementSibling, { data });
      await Promise.all([plain.search('tide'), element.search('tide')]);
      element.setAttribute(attribute, value);
      expect((await element.search('tide')).hits[0].title).to.equal(first);
      expect((await plain.search('tide')).hits[0].title).to.equal('Old');
    });
  }
});

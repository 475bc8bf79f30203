import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import {
  centreOf,
  checkbox,
  click,
  facet,
  focused,
  mount,
  mountBooks,
  numbered,
  part,
  parts,
  rows,
  settle,
  texts,
  titles,
  useStage,
} from './support.js';

describe('<filter-list> value facets', () => {
  useStage();

  it('takes the values of one field as alternatives, and narrows the other counts', async () => {
    const list = await mountBooks('facets="author, inStock"');
    await click(list, checkbox(list, 'Ben'));
    expect(rows(list, 'Author')).to.eql(['Ada 3', 'Ben 2', 'Cy 1']);
    expect(rows(list, 'In stock')).to.eql(['Yes 2', 'No 0']);
    await click(list, checkbox(list, 'Cy'));
    expect(titles(list)).to.eql(['Desert', 'Ember', 'Forest']);
    expect(texts(list, 'count')).to.eql(['3 results']);
  });

  it('selects false and 0', async () => {
    const list = await mountBooks('facets="inStock, price"');
    await click(list, checkbox(list, 'false'));
    await click(list, checkbox(list, '0'));
    expect(titles(list)).to.eql(['Anchor']);
    expect(texts(list, 'chip')).to.eql(['In stock: No', 'Price: 0']);
  });

  it('shows what a filter leaves out, and keeps it while other values are chosen', async () => {
    const list = await mountBooks(`facets="tags" filters='{"tags":{"not":["sun"]}}'`);
    expect(titles(list)).to.eql(['Anchor', 'Bridge', 'Candle', 'Forest']);
    await click(list, checkbox(list, 'war'));
    expect(titles(list)).to.eql(['Bridge', 'Candle']);
    expect(texts(list, 'chip')).to.eql(['Tags: war', 'Tags: ≠ sun']);
    await click(list, parts(list, 'chip')[1]);
    expect(list.filters).to.eql({ tags: ['war'] });
  });

  it('needs every value of a match-all field, and holds its rows still', async () => {
    const list = await mountBooks('facets="tags" match-all="tags"');
    await click(list, checkbox(list, 'sun'));
    expect(rows(list, 'Tags')).to.eql(['war 1', 'sea 0', 'sun 2']);
    await click(list, checkbox(list, 'war'));
    expect(titles(list)).to.eql(['Desert']);
  });

  it('keeps the focus and the place of what was clicked, far down a page that shrinks', async () => {
    const records = numbered(200, (n) => ({ a: `a${n % 20}`, b: `b${n % 30}`, c: `c${n % 100}` }));
    const list = await mount('<filter-list facets="a,b,c" view="list"></filter-list>', records);
    scrollTo(0, 600);
    const box = facet(list, 'C').querySelectorAll('[type=checkbox]')[3];
    const place = centreOf(box);
    for (const total of [2, 200]) {
      await click(list, box);
      expect(list.result.total).to.equal(total);
      expect(focused(list)).to.equal(box);
      expect(centreOf(box)).to.eql(place);
    }
  });

  it('shows a selected value at count 0, and keeps its row when it is unchecked', async () => {
    const list = await mountBooks(`facets="author" filters='{"author":["Zed"]}'`);
    const box = checkbox(list, 'Zed');
    expect(box.checked).to.equal(true);
    await click(list, box);
    expect(rows(list, 'Author')).to.eql(['Ada 3', 'Ben 2', 'Cy 1', 'Zed 0']);
    expect(focused(list)).to.equal(box);
  });

  it('narrows a branch of a hierarchy to its child, and widens it again', async () => {
    const list = await mountBooks('facets="genre"');
    expect(rows(list, 'Genre')).to.eql(['Fiction 3', 'Crime 2', 'Saga 1', 'History 2']);
    await click(list, checkbox(list, 'Fiction'));
    await click(list, checkbox(list, 'Fiction > Saga'));
    expect(titles(list)).to.eql(['Candle']);
    expect(checkbox(list, 'Fiction').indeterminate).to.equal(true);
    await click(list, checkbox(list, 'Fiction'));
    expect(list.filters).to.eql({ genre: ['Fiction'] });
  });

  it('shows a selected child whose whole branch has no match', async () => {
    const list = await mountBooks(`facets="genre" filters='{"genre":["Verse > Epic"]}'`);
    expect(rows(list, 'Genre').slice(-2)).to.eql(['Verse 0', 'Epic 0']);
  });

  it('opens a branch of a large hierarchy when it is chosen', async () => {
    const records = numbered(30, (n) => ({ kind: `K${n % 3} > L${n}` }));
    const list = await mount('<filter-list facets="kind"></filter-list>', records);
    expect(rows(list, 'Kind')).to.eql(['K0 10', 'K1 10', 'K2 10']);
    await click(list, checkbox(list, 'K1'));
    expect(rows(list, 'Kind').slice(1, 4)).to.eql(['K1 10', 'L1 1', 'L4 1']);
  });

  it('draws few of 20,000 values, and finds any of them', async () => {
    const records = numbered(20_000, (n) => ({ maker: n === 19_999 ? 'Zoë' : `m${n}` }));
    const list = await mount('<filter-list facets="maker"></filter-list>', records);
    expect(rows(list, 'Maker')).to.have.length(8);
    expect(parts(list, 'hit')).to.have.length(24);
    await click(list, part(list, 'facet-more'));
    expect(rows(list, 'Maker')).to.have.length(58);
    await click(list, parts(list, 'facet-more')[1]);
    expect(focused(list)).to.equal(part(list, 'facet-more'));

    await click(list, part(list, 'facet-search'));
    await settle(list, sendKeys({ type: 'zoe' }));
    expect(rows(list, 'Maker')).to.eql(['Zoë 1']);
    await click(list, checkbox(list, 'Zoë'));
    await click(list, part(list, 'facet-search'));
    await settle(list, sendKeys({ press: 'Escape' }));
    expect(rows(list, 'Maker')).to.have.length(8).and.include('Zoë 1');
    expect(titles(list)).to.eql(['Item 19999']);
  });

  it('chooses facets and ranges from the data when none is named', async () => {
    const records = numbered(20, (n) => ({
      ...{ id: n, note: `note ${n}`, same: 'x', rare: n < 2 ? `r${n}` : null },
      ...{ colour: ['red', 'blue'][n % 2], size: n * 1.5 },
    }));
    const list = await mount('<filter-list></filter-list>', records);
    expect(texts(list, 'facet-label')).to.eql(['Colour', 'Size']);
    list.facets = '';
    await settle(list);
    expect(parts(list, 'facets')).to.eql([]);
  });

  it('takes names with spaces or commas, labels and formats', async () => {
    const list = await mount(
      `<filter-list facets='["Main Genre", "a, b"]' ranges="Net Cost" sorts="Net Cost"
        labels="Main Genre: Kind, or sort, Net Cost:asc: Cheapest" formats="Net Cost: currency EUR"
      ></filter-list>`,
      [{ title: 1984, 'Main Genre': 'Drama', 'a, b': 'c', 'Net Cost': 3 }],
    );
    expect(texts(list, 'facet-label')).to.eql(['Kind, or sort', 'A, b', 'Net Cost']);
    expect(texts(list, 'sort-menu')).to.eql(['Relevance Cheapest Net Cost: high to low']);
    expect(texts(list, 'field')).to.include('Net Cost €3.00');
    expect(titles(list)).to.eql(['1984']);
  });
});

describe('<filter-list> ranges', () => {
  useStage();

  it('filters as a bound is typed, decimals and 0 included', async () => {
    const list = await mountBooks('facets="" ranges="price"');
    const [min, max] = parts(list, 'range-input');
    expect([min.placeholder, max.placeholder]).to.eql(['0', '100']);
    await click(list, max);
    await settle(list, sendKeys({ type: '0' }));
    expect(titles(list)).to.eql(['Anchor']);
    await sendKeys({ press: 'Backspace' });
    await settle(list, sendKeys({ type: '4.05' }));
    expect(max.value).to.equal('4.05');
    expect(texts(list, 'chip')).to.eql(['Price: up to 4.05']);
    await click(list, part(list, 'chip'));
    expect(max.value).to.equal('');
  });

  it('moves a thumb by key, and sets no bound at its end', async () => {
    const list = await mountBooks('facets="" ranges="price"');
    parts(list, 'range-slider')[0].focus();
    await settle(list, sendKeys({ press: 'ArrowRight' }));
    expect(list.filters).to.eql({ price: { min: 1 } });
    await settle(list, sendKeys({ press: 'Home' }));
    expect(titles(list)).to.include('Forest');
  });

  it('drags a thumb, but not past the other', async () => {
    const list = await mountBooks(`facets="" ranges="price" filters='{"price":{"min":50}}'`);
    const { left, right, top, height } = part(list, 'range-slider').getBoundingClientRect();
    const at = (x) => [Math.round(x), Math.round(top + height / 2)];
    await sendMouse({ type: 'move', position: at(right - 8) });
    await sendMouse({ type: 'down' });
    await sendMouse({ type: 'move', position: at(left + 20) });
    await settle(list, sendMouse({ type: 'up' }));
    expect(list.filters).to.eql({ price: { min: 50, max: 50 } });
    expect(parts(list, 'range-slider').map(({ value }) => value)).to.eql(['50', '50']);
  });

  it('takes a typed day', async () => {
    const records = numbered(3, (n) => ({ date: `2024-03-0${n + 1}` }));
    const list = await mount('<filter-list facets="" ranges="date"></filter-list>', records);
    list.addEventListener('sitesift-error', ({ detail }) => expect.fail(detail.error.message));
    part(list, 'range-input').focus();
    await settle(list, sendKeys({ type: '03032024' }));
    expect(titles(list)).to.eql(['Item 2']);
  });

  it('steps through long spans of dates by whole years', async () => {
    const records = numbered(3, (n) => ({ date: `${1990 + n * 10}-06-15T23:30:00-08:00` }));
    const list = await mount('<filter-list facets="" ranges="date"></filter-list>', records);
    parts(list, 'range-slider')[1].focus();
    await settle(list, sendKeys({ press: 'ArrowLeft' }));
    expect(parts(list, 'range-input')[1].value).to.equal('2009-12-31');
    expect(texts(list, 'chip')).to.eql(['Date: up to Dec 31, 2009']);
    expect(texts(list, 'field')).to.eql(['Date Jun 15, 1990', 'Date Jun 15, 2000']);
  });
});

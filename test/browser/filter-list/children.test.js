import { expect } from 'chai';
import { HTML_TEXT_CASES } from '../../support/html-text-cases.js';
import { checkbox, click, mount, next, part, rows, textOf, useStage } from './support.js';

const CARDS = [
  ['Kettle', 'data-price="30" data-in-stock="true" data-colours="red,blue"', 'Boils water'],
  ['Apron', 'data-price="0" data-in-stock="false" data-colours=\'["red"]\'', 'Keeps clean'],
  ['Whisk', 'data-price="7.5" data-in-stock="true" data-colours="Grey, dark"', 'Beats eggs'],
];

const cards = (tag) =>
  CARDS.map(
    ([title, data, text]) =>
      `<${tag} class="card" ${data}><h3><a href="/${title}">${title}</a></h3><p>${text}</p></${tag}>`,
  ).join('');

const mountCards = (children, attributes = '') =>
  mount(`<style>.card { display: flex }</style>
    <filter-list facets="colours, inStock" ranges="price" ${attributes}>${children}</filter-list>`);

const visible = (list) =>
  [...list.querySelectorAll('.card')]
    .filter((card) => card.checkVisibility())
    .map((card) => textOf(card.querySelector('a')));

describe('<filter-list> over cards that the server rendered', () => {
  useStage();

  const shapes = {
    children: cards('article'),
    'a list under a heading': `<h2>Shop</h2><ul>${cards('li')}</ul>`,
    'a wrapper': `<div data-astro-cid-1>${cards('div')}</div>`,
    'a table': `<table><thead><tr><th>Name</th></tr></thead><tbody>${CARDS.map(
      ([title, data]) => `<tr class="card" ${data}><td><a href="/">${title}</a></td></tr>`,
    ).join('')}</tbody></table>`,
  };
  for (const [shape, markup] of Object.entries(shapes)) {
    it(`filters and sorts the same nodes in ${shape}`, async () => {
      const list = await mountCards(markup);
      const nodes = [...list.querySelectorAll('.card')];
      await list.search({ sort: 'price:asc' });
      expect(visible(list)).to.eql(['Apron', 'Whisk', 'Kettle']);
      await click(list, checkbox(list, 'red'));
      expect(visible(list)).to.eql(['Apron', 'Kettle']);
      await list.search({ sort: 'relevance', filters: {} });
      expect([...list.querySelectorAll('.card')]).to.have.ordered.members(nodes);
      expect(visible(list)).to.have.length(3);
    });
  }

  it('reads lists, names in another spelling, and the text between tags', async () => {
    const list = await mountCards(cards('div'));
    expect(rows(list, 'Colours')).to.eql(['red 2', 'blue 1', 'Grey, dark 1']);
    expect(rows(list, 'In stock')).to.eql(['Yes 2', 'No 1']);
    await list.search('"beats eggs"');
    expect(visible(list)).to.eql(['Whisk']);
  });

  const textCases = [
    ...HTML_TEXT_CASES,
    ['<span>Kettle</span><span>30</span><a href="/red">red</a>', 'Kettle 30 red'],
  ];
  for (const [markup, text] of textCases) {
    it(`reads the text of ${markup}`, async () => {
      const card = `<article>${markup}</article>`;
      const list = await mount(`<filter-list cards="article">${card}</filter-list>`);
      expect(list.result.hits[0].record.content).to.equal(text);
    });
  }

  it('takes a selector, and pages', async () => {
    const list = await mountCards(
      `<nav data-x>Other</nav><section>${cards('div')}</section>`,
      'cards=".card" limit="2"',
    );
    await click(list, part(list, 'next'));
    expect(visible(list)).to.eql(['Whisk']);
    expect(list.querySelector('nav').checkVisibility()).to.equal(true);
  });

  it('follows cards that are added, changed and removed', async () => {
    const list = await mountCards(cards('div'), `filters='{"price":{"max":10}}'`);
    list.insertAdjacentHTML(
      'beforeend',
      '<div class="card" data-price="1"><a href="/">Cup</a></div>',
    );
    list.children[0].dataset.price = '2';
    list.children[1].remove();
    await next(list, 'sitesift-results');
    expect(visible(list)).to.eql(['Kettle', 'Whisk', 'Cup']);
  });

  it('works with a field that is not stored', async () => {
    const list = await mountCards(cards('div'), `fields='{"content":{"store":false}}'`);
    await list.search('boils');
    expect(visible(list)).to.eql(['Kettle']);
  });

  it('reports the chosen card', async () => {
    const list = await mountCards(cards('div'));
    const chosen = next(list, 'sitesift-select');
    list.addEventListener('sitesift-select', (event) => event.preventDefault());
    await click(list, list.querySelectorAll('a')[2]);
    expect((await chosen).detail.hit.record.price).to.equal('7.5');
  });
});

import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import {
  BOOKS,
  checkbox,
  click,
  mount,
  mountBooks,
  next,
  numbered,
  part,
  settle,
  stage,
  texts,
  titles,
  useStage,
} from './support.js';

// The test runner's own parameter stands for those that a list must leave alone.
const { search: OTHERS } = location;
const visit = (params) => history.replaceState(null, '', OTHERS + (params && `&${params}`));
const params = () => location.search.replace(OTHERS, '').slice(1);

async function go(list, steps) {
  history.go(steps);
  await next(list, 'sitesift-results');
}

describe('<filter-list url-state>', () => {
  useStage();
  afterEach(() => visit(''));

  it('leaves the address alone without the attribute', async () => {
    visit('author=Cy');
    const list = await mountBooks('facets="author"');
    await list.search('ember');
    expect([titles(list), params()]).to.eql([['Ember'], 'author=Cy']);
  });

  it('writes a readable address, and reads it again', async () => {
    const attributes = 'url-state facets="author" ranges="price, rating" limit="2"';
    const filters = { author: ['Ada', 'Ben'], price: { max: 15 } };
    const list = await mountBooks(attributes);
    await list.search({ filters, sort: 'rating:desc', page: 2 });
    expect(params()).to.equal('author=Ada&author=Ben&price=..15&sort=rating:desc&page=2');
    stage.replaceChildren();
    expect(titles(await mountBooks(attributes))).to.eql(['Bridge']);
  });

  it('reads filters on the facets that it chose itself', async () => {
    visit('author=cy&q=forest');
    const list = await mountBooks('url-state');
    expect([titles(list), part(list, 'input').value]).to.eql([['Forest'], 'forest']);
    expect(checkbox(list, 'Cy').checked).to.equal(true);
  });

  it('makes one step of each click, and one of a typed word', async () => {
    const list = await mountBooks('url-state facets="author"');
    await click(list, checkbox(list, 'Ben'));
    await click(list, part(list, 'input'));
    await settle(list, sendKeys({ type: 'ember' }));
    expect(params()).to.equal('q=ember&author=Ben');
    await go(list, -1);
    expect([titles(list), part(list, 'input').value]).to.eql([['Desert', 'Ember'], '']);
    await go(list, -1);
    expect(titles(list)).to.have.length(BOOKS.length);
    await go(list, 2);
    expect(titles(list)).to.eql(['Ember']);
  });

  it('remembers that an initial filter was removed', async () => {
    const attributes = `url-state facets="author" filters='{"inStock":true}'`;
    const list = await mountBooks(attributes);
    expect(params()).to.equal('');
    await click(list, part(list, 'chip'));
    expect(params()).to.equal('inStock=');
    stage.replaceChildren();
    expect(titles(await mountBooks(attributes))).to.have.length(BOOKS.length);
  });

  it('keeps lists apart, named or not', async () => {
    const lists = [];
    for (const attributes of ['url-state', 'url-state', 'url-state id="b"', 'url-state="c"']) {
      lists.push(await mountBooks(`facets="author" ${attributes}`));
      await lists.at(-1).search({ filters: { author: ['Cy'] } });
    }
    expect(params()).to.equal('author=Cy&list2.author=Cy&b.author=Cy&c.author=Cy');
    await go(lists[3], -1);
    expect(lists.map(({ result }) => result.total)).to.eql([1, 1, 1, BOOKS.length]);
  });

  it('tidies a stale or hostile address without adding a step', async () => {
    visit('date=1..2&n=..1e999&page=99&sort=gone:asc&q=%E0%A4%A&q=x&__proto__=1&ref=mail');
    const { length } = history;
    const records = numbered(3, (n) => ({ n, date: `202${n}-01-01`, ref: 'x' }));
    const list = await mount(
      '<filter-list url-state facets="" ranges="date, n"></filter-list>',
      records,
    );
    expect([list.filters, list.sort, list.result.page]).to.eql([{}, 'relevance', 1]);
    expect(texts(list, 'error')).to.eql([]);
    expect(params()).to.match(/^__proto__=1&ref=mail&q=[^&]+$/);
    expect(history.length).to.equal(length);
  });

  it('stops following the address when it is removed', async () => {
    const list = await mountBooks('url-state facets="author"');
    await click(list, checkbox(list, 'Cy'));
    list.remove();
    history.back();
    await next(window, 'popstate');
    expect(list.filters).to.eql({ author: ['Cy'] });
  });
});

import { expect } from 'chai';
import { mount, stage, textOf, useStage } from './support.js';

const RECORD = {
  title: 'Night train',
  url: '/night/',
  price: 0,
  listPrice: '1.234,50',
  inStock: false,
  score: 88,
  empty: [],
  tags: ['rail', 'C#'],
  'Made in Italy': ['yes'],
  maker: { name: 'Acme', 'a.b': 'dotted' },
  parts: [{ name: 'bolt', size: 2 }, { name: 'nut' }],
  unset: '0001-01-01T00:00:00Z',
};

async function render(template, more, attributes = '') {
  const list = await mount(
    `<filter-list facets="" ${attributes}><template>${template}</template></filter-list>`,
    [{ ...RECORD, ...more }],
  );
  return list.querySelector('[slot]');
}

describe('card templates', () => {
  useStage();

  const cases = [
    ['{{ price }} {{inStock}} [{{ nothing }}{{ unset }}{{ maker }}]', '0 false []'],
    ['{{ maker.name }} {{ maker.a.b }} {{ made in italy }} {{ score }}', 'Acme dotted yes 88'],
    ['{{ parts.name }} / {{ parts.0.size }} / {{ tags.length }}', 'bolt, nut / 2 / 2'],
    ['[{{ constructor.name }}{{ __proto__ }}{{ title.parts }}]', '[]'],
    ['<b data-text="maker.name">old</b> <b data-text="{score} of 100"></b>', 'Acme 88 of 100'],
    ['<b data-each="tag in tags">{{ tag }};</b>', 'rail;C#;'],
    ['<b data-each="Made in Italy">{{ . }}</b>', 'yes'],
    [
      '<template data-each="parts">{{ name }}:{{ size }}:{{ score }} </template>',
      'bolt:2:88 nut::88',
    ],
    ['<b data-each="parts" data-if="size">{{ name }}</b>', 'bolt'],
    ['<b data-each="empty">x</b> <b data-else>none</b>', 'none'],
    ['<b data-if="price">a</b><b data-if="inStock">b</b><b data-if="empty">c</b>', 'a'],
    ['<b data-if="unset">a</b><b data-unless="inStock">b</b><b data-if="!price">c</b>', 'b'],
    ['<b data-if="price > 5">a</b><b data-else data-if="price <= 0">b</b><b data-else>c</b>', 'b'],
    ['<b data-if="tags == RAIL && price < listPrice">a</b><b data-if="tags != rail">b</b>', 'a'],
    [`<b data-if="nothing < 5 || maker.name == 'x || y'">a</b><b data-else>b</b>`, 'b'],
    [
      '{{ listPrice | number 2 }} {{ listPrice | compact }} {{ price | percent }}',
      '1,234.50 1.2K 0%',
    ],
    ['{{ price | currency }} {{ listPrice | currency: "JPY" }}', '$0.00 ¥1,235'],
    [
      `{{ tags | join ' | ' }} {{ nothing | default n/a }} {{ price | default 9 }}`,
      'rail | C# n/a 0',
    ],
    [
      '{{ title | truncate 5 }} {{ title | number }} {{ price | nonsense }}',
      'Night… Night train 0',
    ],
  ];
  for (const [template, expected] of cases) {
    it(template, async () => expect(textOf(await render(template))).to.equal(expected));
  }

  it('writes numbers and dates in the nearest language', async () => {
    const template = '{{ listPrice | currency EUR }}, {{ day | date long }}';
    const card = await render(template, { day: '2024-03-01' }, 'lang="de"');
    expect(textOf(card)).to.equal('1.234,50 €, 1. März 2024');
  });

  it('keeps the calendar day as it is written', async () => {
    const days = [
      ...['2024-12-31T23:30:00-08:00', '2024-12-31 00:10:00 +1400', '2024/12/31', 'Dec 31 2024'],
      ...['Tue, 31 Dec 2024 23:30:00 -0800', 1735603200, 1735603200000],
    ];
    const card = await render(`{{ days | date | join ';' }}`, { days: [...days, '2024-02-30'] });
    expect(textOf(card).split(';')).to.eql([...days.map(() => 'Dec 31, 2024'), '2024-02-30']);
  });

  it("is styled by the page, and marks the title's matches", async () => {
    const card = await render('<h3 class="mine">{{ title }}</h3>', {}, 'query="train"');
    stage.insertAdjacentHTML('beforeend', '<style>.mine { color: rgb(1, 2, 3) }</style>');
    expect(getComputedStyle(card.firstChild).color).to.equal('rgb(1, 2, 3)');
    expect(textOf(card.querySelector('mark'))).to.equal('train');
  });

  it('fills attributes, and leaves out the empty ones', async () => {
    const card = await render(`<a data-attr-href="/find?q={tags}"></a>
      <a href="/tags/{{ tags.1 | encode }}/" data-attr-hidden="inStock" aria-pressed="{{ inStock }}"></a>
      <img src="{{ image }}" alt="{{ nothing }}" data-attr-style="width: {score}px">`);
    expect([...card.children].map(({ outerHTML }) => outerHTML)).to.eql([
      '<a href="/find?q=rail%2C%20C%23"></a>',
      '<a href="/tags/C%23/" aria-pressed="false"></a>',
      '<img alt="" style="width: 88px;">',
    ]);
  });

  it('lets no value become markup, code or a template', async () => {
    const card = await render(
      `<p>{{ markup }}</p>
      <a href="{{ link }}" onclick="{{ code }}" x-init="{{ code }}" data-attr-onfocus="code"></a>
      <a href="java{{ rest }}"></a><button formaction="{{ link }}"></button>
      <iframe srcdoc="{{ markup }}" src="{{ page }}"></iframe>
      <svg><a xlink:href="{{ link }}"></a></svg>
      <i style="color: {{ css }}"></i><script type="text/plain">{{ code }}</script>`,
      {
        ...{ markup: '<img src=x>{{ price }}', code: 'run()', link: ' Java\nScript:run()' },
        ...{ rest: 'script:run()', page: 'data:text/html,x', css: 'red; position: fixed' },
      },
    );
    expect(card.querySelector('p').innerHTML).to.equal('&lt;img src=x&gt;{{ price }}');
    const attributes = [...card.querySelectorAll('a, button, iframe')].map((it) =>
      it.getAttributeNames(),
    );
    expect(attributes.flat()).to.eql([]);
    expect(card.querySelector('i').style.position).to.equal('');
    expect(card.querySelector('script').text).to.equal('{{ code }}');
  });

  it('loads the sanitizer only for data-html, and keeps only what is safe', async () => {
    const isLoaded = () =>
      performance.getEntriesByType('resource').some(({ name }) => /purify/.test(name));
    expect(isLoaded()).to.equal(false);
    const card = await render('<div data-html="img"></div>', {
      img: `<img src='data:image/gif,' width='3' onerror='run()' x-init='run()' data-hx-on='run()'><script>run()</script><a href="javascript:run()">{{ price }}</a>`,
    });
    expect(card.firstChild.innerHTML).to.equal(
      '<img src="data:image/gif," width="3"><a>{{ price }}</a>',
    );
    expect(isLoaded()).to.equal(true);
  });
});

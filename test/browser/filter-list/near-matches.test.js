import { expect } from 'chai';
import { click, focused, mountBooks, part, parts, textOf, titles, useStage } from './support.js';

describe('<filter-list> with near matches', () => {
  useStage();

  it('announces a correction, and searches as typed', async () => {
    const list = await mountBooks('query="cadnle"');
    const status = part(list, 'count').querySelector('[role=status]');
    expect(textOf(status)).to.equal('1 result – Showing results for “candle”');
    await click(list, part(list, 'as-typed'));
    expect(focused(list)).to.equal(part(list, 'input'));
    expect([part(list, 'input').value, textOf(status)]).to.eql(['"cadnle"', '0 results']);
    expect(parts(list, 'as-typed')).to.eql([]);
  });

  it('shows no related records', async () => {
    const list = await mountBooks('query="sea war"');
    expect(list.result.related).not.to.eql([]);
    expect(titles(list)).to.eql(['Bridge']);
  });
});

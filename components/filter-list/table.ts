import { html, nothing, type TemplateResult } from 'lit';
import { parseSort } from '../../core/query/sort.js';
import type { Hit } from '../../core/types.js';
import { renderTitle, shownFields, type HitClick } from './hits.js';
import { icon } from './icons.js';
import { canSort } from './controls.js';
import { kindOf } from './sort-menu.js';
import { display, labelOf, valuesOf, type View } from './view.js';

export function renderTable(view: View, hits: Hit[], onClick: HitClick): TemplateResult {
  const fields = shownFields(view);
  const sorted = parseSort(view.state.sort);
  const alignments = fields.map((field) => (kindOf(view, field) === 'number' ? 'number' : ''));

  const heading = (field: string, alignment: string): TemplateResult => {
    const isSorted = field.toLowerCase() === sorted?.field.toLowerCase();
    const order = sorted?.direction === 'desc' ? 'descending' : 'ascending';
    const directions = isSorted && order === 'ascending' ? ['desc', 'asc'] : ['asc', 'desc'];
    const sort = directions
      .map((it) => `${field}:${it}`)
      .find((it) => canSort(view.state.result, it));
    if (!sort) return html`<th scope="col" class=${alignment}>${labelOf(view, field)}</th>`;
    return html`<th scope="col" class=${alignment} aria-sort=${isSorted ? order : nothing}>
      <button part="column" @click=${() => view.change({ sort })}>
        ${labelOf(view, field)}${icon('arrow')}
      </button>
    </th>`;
  };
  const row = (hit: Hit): TemplateResult => {
    const scope = valuesOf(view, hit);
    const cell = (field: string, at: number): TemplateResult =>
      html`<td class=${alignments[at]}><bdi>${display(view, field, scope(field))}</bdi></td>`;
    return html`<tr part="hit" @click=${onClick(hit)} @auxclick=${onClick(hit)}>
      <th scope="row">${renderTitle(view, hit)}</th>
      ${fields.map(cell)}
    </tr>`;
  };

  return html`<div class="scroller">
    <table part="table" aria-label=${view.message('list')}>
      <thead>
        <tr>
          ${heading('title', '')} ${fields.map((field, at) => heading(field, alignments[at]))}
        </tr>
      </thead>
      <tbody>
        ${hits.map(row)}
      </tbody>
    </table>
  </div>`;
}

import { render } from 'lit';
import { FilterList } from '../../components/filter-list/filter-list.js';
import type { SearchIndex } from '../../core/types.js';
import { gatedIndex } from '../views/gated-index.js';
import { openResults } from '../views/results.js';
import { LibraryModel } from './model.js';
import { focusBox, renderLibrary } from './view.js';

class LibraryList extends FilterList {
  protected override index(): Promise<SearchIndex> {
    return gatedIndex(this);
  }
}

customElements.define('filter-list', LibraryList);
const model = new LibraryModel(() => render(renderLibrary(model), document.body));
openResults(document.body, 'newForegroundTab', (opened) => model.runAction(() => opened));

model.runAction(() => model.start().then(focusBox));

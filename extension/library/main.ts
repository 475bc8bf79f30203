import { render } from 'lit';
import '../../entries/filter-list.js';
import { installGate } from '../network/gate.js';
import { openResults } from '../views/results.js';
import { LibraryModel } from './model.js';
import { focusBox, renderLibrary } from './view.js';

installGate();
const model = new LibraryModel(() => render(renderLibrary(model), document.body));
openResults(document.body, 'newForegroundTab', (opened) => model.attempt(() => opened));

model.attempt(() => model.start().then(focusBox));

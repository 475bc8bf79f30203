import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { navigating, search, useBrowser } from './support.js';

const { site, open } = useBrowser();
const fileAt = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

async function startDemo(t, port) {
  const demo = spawn(process.execPath, ['--import=tsx', fileAt('demo/serve.ts')], {
    env: { ...process.env, PORT: port },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(demo, 'exit');
  t.after(() => (demo.kill(), exited));
  for await (const line of createInterface(demo.stdout)) {
    const [url] = /http:\/\/127\.0\.0\.1:\d+\//.exec(line) ?? [];
    if (url) return url;
  }
  assert.fail('The demo printed no address.');
}

it('the demo avoids a busy port, and opens its manual at a heading', async (t) => {
  const busy = new URL((await site({})).url).port;
  const url = await startDemo(t, busy);
  assert.notEqual(new URL(url).port, busy);

  const page = await open(url);
  await page.addScriptTag({ path: fileAt('node_modules/axe-core/axe.min.js') });
  const query = '"before the script loads"';
  for (const selector of [
    'main site-search',
    '[presentation=dropdown]',
    '[for]',
    '[presentation=modal]',
  ]) {
    assert.ok((await search(page, query, selector)).includes('Theming'), selector);
    const { violations } = await page.evaluate(() => window.axe.run());
    assert.deepEqual(
      violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
      [],
    );
  }
  await navigating(page, () => page.keyboard.press('Enter'));
  assert.equal(
    await page.$eval(':target', (heading) => heading.textContent),
    'Before the script loads',
  );
});

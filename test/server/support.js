import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { BIN } from '../cli/support.js';

export const POSTS = [
  {
    id: 7,
    title: 'Getting started with Hugo',
    url: '/blog/hugo/',
    summary: '<p>Build <b>static</b> sites with Hugo &amp; friends</p>',
    content: 'A quick tutorial. Hugo builds a site, and error handling comes later.',
    date: '2024-03-15',
    section: 'blog',
    tags: ['hugo', 'tutorial'],
    categories: ['web'],
  },
  {
    title: 'Docker tutorial',
    url: '/docs/docker/',
    summary: 'Running containers',
    content: 'Use docker compose to run a container.',
    date: '2023-01-02',
    section: 'docs',
    tags: ['tutorial'],
    categories: null,
  },
  {
    title: 'Markup <img src=x onerror="alert(1)"> tutorial',
    url: '/blog/markup/?a="b',
    summary: 'When 1 < 2 & "quotes" matter',
    content: 'Write &lt;script&gt;alert(1)&lt;/script&gt; as text. 猫が好き。',
    date: '2025-06-01',
    section: 'blog',
    tags: null,
  },
];

/**
 * Starts `sitesift serve` on a free port. `says(pattern)` waits for more of its output to match,
 * and `stop()` gives its exit code.
 */
export async function startServe(cwd, args, nodeArgs = []) {
  const child = spawn(process.execPath, [...nodeArgs, BIN, 'serve', '--port', '0', ...args], {
    cwd,
    stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
  });
  const exit = once(child, 'close');
  let unread = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (text) => child.emit('output', (unread += text)));
  }

  async function says(pattern) {
    while (!pattern.test(unread)) {
      if (child.exitCode !== null || child.signalCode)
        throw new Error(`It ended, and said: ${unread}`);
      await Promise.race([once(child, 'output', { signal: AbortSignal.timeout(60_000) }), exit]);
    }
    const match = pattern.exec(unread);
    unread = unread.slice(match.index + match[0].length);
    return match;
  }

  const [, api] = await says(/ at (http\S+)\n/);
  return {
    api,
    child,
    says,
    urlsFor: async (query) =>
      (await (await fetch(`${api}?q=${query}`)).json()).results.map(({ url }) => url),
    async stop(signal = 'SIGTERM') {
      child.kill(signal);
      return (await exit)[0];
    },
  };
}

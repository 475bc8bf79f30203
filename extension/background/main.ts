import type { Message, Reply } from '../messages.js';
import { installGate } from '../network/gate.js';
import { explain } from '../words.js';
import { listenToOmnibox } from './omnibox.js';
import { open } from './open.js';
import { cancel, restart, resumeInterrupted, start } from './runner.js';

function handle({ type, request }: Message): Promise<void> {
  switch (type) {
    case 'open':
      return open(request);
    case 'start':
      return start(request);
    case 'resume':
      return restart(request.root, request.tabId === undefined ? {} : { tabId: request.tabId });
    case 'finish':
      return restart(request.root, { isFinishing: true });
    case 'cancel':
      return cancel(request.root);
    case 'wake':
      return Promise.resolve();
  }
}

installGate();
listenToOmnibox();

chrome.runtime.onMessage.addListener((message: Message, sender, reply: (reply: Reply) => void) => {
  // Scripts in a site's tab can send messages too, and have nothing to ask.
  if (!sender.url?.startsWith(chrome.runtime.getURL(''))) return false;
  handle(message).then(
    () => reply({}),
    (error: unknown) => reply({ error: explain(error) }),
  );
  return true;
});

// These two only need to wake the background, which then looks for work as at every start.
chrome.alarms.onAlarm.addListener(() => {});
chrome.runtime.onStartup.addListener(() => {});
void resumeInterrupted();

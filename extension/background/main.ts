import type { Message, Reply } from '../messages.js';
import { errorMessage } from '../text.js';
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

listenToOmnibox();

chrome.runtime.onMessage.addListener((message: Message, sender, reply: (reply: Reply) => void) => {
  // Scripts in a site's tab can send messages too. Accept only the extension's own pages.
  if (!sender.url?.startsWith(chrome.runtime.getURL(''))) return false;
  handle(message).then(
    () => reply({}),
    (error: unknown) => reply({ error: errorMessage(error) }),
  );
  return true;
});

// These listeners only wake the background script, which resumes its jobs whenever it starts.
chrome.alarms.onAlarm.addListener(() => {});
chrome.runtime.onStartup.addListener(() => {});
void resumeInterrupted();

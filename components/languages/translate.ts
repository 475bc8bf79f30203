import type { ReactiveElement } from 'lit';
import { formatMessage, type Messages } from '../shared/messages.js';
import { warnOnce } from '../../controller/warn.js';
import { translationFor } from './choose.js';
import { followDirection, isRightToLeft } from './direction.js';
import { isolated, ledFromRight } from './isolate.js';
import { TRANSLATIONS } from './translations.js';

/** How long an element stays without words, before it shows English for want of its translation. */
const PATIENCE_MS = 3000;

async function load(lang: string): Promise<Messages | undefined> {
  try {
    return (await TRANSLATIONS.get(translationFor(lang) ?? '')?.())?.messages;
  } catch {
    warnOnce(
      `The translation for "${lang}" did not load, so the interface is in English. ` +
        'Serve the "chunks" folder beside the script.',
    );
  }
}

/** Readies an element for a language other than English, and gives what then writes its strings. */
export async function translate(
  host: ReactiveElement,
  lang: string,
): Promise<typeof formatMessage> {
  followDirection(host);
  let messages: Messages | undefined;
  await new Promise<void>((resolve) => {
    const timer = setTimeout(resolve, PATIENCE_MS);
    void load(lang).then((loaded) => {
      messages = loaded;
      clearTimeout(timer);
      host.requestUpdate();
      resolve();
    });
  });
  const isFromRight = isRightToLeft(lang);
  return (key, english, own, values) => {
    const message = own ?? messages?.[key];
    // The English cause of an error stands alone, in an element with its own direction.
    if (key === 'errorHint' && !message) return formatMessage(key, english, message, values, lang);
    const text = formatMessage(key, english, message, isolated(values, isFromRight), lang);
    return isFromRight ? ledFromRight(text) : text;
  };
}

import type { ReactiveElement } from 'lit';
import { warnOnce } from '../../controller/warn.js';
import { withDeadline } from '../../core/deadline.js';
import { loadChunk } from '../../core/load-chunk.js';
import { formatMessage, type Messages } from '../shared/messages.js';
import { translationFor } from './choose.js';
import { followDirection, isRightToLeft } from './direction.js';
import { isolateValues, withRtlMark } from './isolate.js';
import { TRANSLATIONS } from './translations.js';

/** An element shows no text while its translation loads, and English if that takes longer. */
const WAIT_SECONDS = 3;

async function load(lang: string): Promise<Messages | undefined> {
  const tag = translationFor(lang);
  if (!tag) return undefined;
  try {
    return (await loadChunk(`${tag}.messages`, TRANSLATIONS.get(tag)!)).messages;
  } catch {
    warnOnce(
      `The translation for "${lang}" did not load, so the interface is in English. ` +
        'Serve the "chunks" folder beside the script.',
    );
  }
}

/** Sets an element up for a language other than English, and returns its message formatter. */
export async function translate(
  host: ReactiveElement,
  lang: string,
): Promise<typeof formatMessage> {
  followDirection(host);
  let messages: Messages | undefined;
  const loading = load(lang).then((loaded) => {
    messages = loaded;
    host.requestUpdate();
  });
  // A translation that misses the deadline still replaces the English when it arrives.
  await withDeadline({ seconds: WAIT_SECONDS }, () => loading).catch(() => {});
  const isRtl = isRightToLeft(lang);
  return (key, english, own, values) => {
    const message = own ?? messages?.[key];
    // An error's cause is in English, and its element has its own direction, so it needs no isolate.
    if (key === 'errorHint' && !message) return formatMessage(key, english, message, values, lang);
    const text = formatMessage(key, english, message, isolateValues(values, isRtl), lang);
    return isRtl ? withRtlMark(text) : text;
  };
}

import { TRANSLATIONS } from './translations.js';

/** Languages without a translation, whose readers know a related language better than English. */
const FALLBACKS = new Map([
  ['no', 'nb'],
  ['nn', 'nb'],
  ['gsw', 'de'],
  ['yue', 'zh'],
]);

const scriptOf = (tag: string): string | undefined => new Intl.Locale(tag).maximize().script;

/** Chooses the translation for a canonical language tag, if there is one in a suitable script. */
export function translationFor(lang: string): string | undefined {
  const [base] = lang.split('-');
  const language = FALLBACKS.get(base) ?? base;
  const script = scriptOf(lang);
  const { region } = new Intl.Locale(lang);
  // Outside Brazil, Portuguese is written as in Portugal.
  if (language === 'pt' && region && region !== 'BR') return 'pt-PT';
  const tags = [`${language}-${region}`, `${language}-${script}`, language];
  // The readers of `hi-Latn` may not know Devanagari.
  const isReadable = (tag: string): boolean => script !== 'Latn' || scriptOf(tag) === script;
  return tags.find((tag) => TRANSLATIONS.has(tag) && isReadable(tag));
}

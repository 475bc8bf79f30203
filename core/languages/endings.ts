/** Light stemmers, for the languages that have no maintained one. Each removes one inflection. */
import { fold } from '../text/fold.js';

const MIN_STEM = 3;

/** The endings of nouns and adjectives, and the commonest ones of verbs. */
const ENDINGS: Record<string, string> = {
  bn: 'গুলোর গুলো গুলির গুলি দের েরা ের কে তে টির টি টার টা রা র ে য়',
  ca: 'acions ació ments ment ades ada ats ides ida its ar er ir at it ns es os a e o s',
  cs: `ováním ování ovat ými ími ách ích ých ami emi ové ovi ého ému ech ího ímu ům em ou ým ím
    at it et ět a e i o u y`,
  et: 'tele dele test dest tega dega tes des sse ga ks le lt st ta ni na te de id d s l a e i u',
  fa: 'هایی های ها ترین تر ات ان ی',
  he: 'יות ים ות ית ה ת י',
  hr: 'anjem anje anja ati iti ovima ova ovi ove ima ama oga omu om og oj ih im em a e i o u',
  lv: 'ajiem ajām iem ām ēm īm ais am em im um os us as es is s a e i u',
  pl: `owaniem owania owanie owaniu ować aniem eniem anie enie ania enia aniu eniu ami ach ego emu
    owi ych ymi ich imi iem iej ów om em ej ym im ie ia iu ać ić yć eć a e i o u y`,
  sk: `ovaním ovanie ovania ovať ými ími ách iach ých ích ami och ovi ého ému ov om ou ým ím ej
    ať iť ia ie iu a e i o u y`,
  sl: 'anjem anje anja ati iti ega emu ima imi ami ama ov ev om em ih im ah am a e i o u',
  ur: 'یاں یوں وں یں ات ے ی ا ہ',
};
ENDINGS.bs = ENDINGS.hr;

/** In Slavic languages a vowel comes and goes before a last consonant: `obrázek`, `obrázku`. */
const FLEETING_VOWELS: Record<string, RegExp> = {
  cs: /(?<=...)e(?=[kcvn]$)/,
  pl: /(?<=...)i?e(?=[kcn]$)/,
  sk: /(?<=...)i?[eo](?=[kc]$)/,
  sl: /(?<=...)e(?=[kc]$)/,
  hr: /(?<=...)a(?=[kc]$)/,
  // Estonian puts a vowel between the stem and most endings.
  et: /(?<=...)[aeiu]$/,
};

export function lightStemmer(code: string): ((spelling: string) => string) | undefined {
  if (!Object.hasOwn(ENDINGS, code)) return undefined;
  const endings = fold(ENDINGS[code]).split(/\s+/).join('|');
  const ending = new RegExp(`(?<=.{${MIN_STEM}})(${endings})$`);
  const vowel = FLEETING_VOWELS[code] ?? /$/;
  return (spelling) => fold(spelling).replace(ending, '').replace(vowel, '');
}

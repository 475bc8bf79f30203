/** Remembers the index that the user pasted or approved for a site, to ask only once. */
import type { Candidate } from '../discovery/rules.js';
import { FORMAT_VERSION, type Choice } from '../sites/format.js';

const keyOf = (home: string): string => `choice ${home}`;

export async function choiceFor(home: string): Promise<Candidate | undefined> {
  const key = keyOf(home);
  const { [key]: choice } = await chrome.storage.local.get<Partial<Record<string, Choice>>>(key);
  // A choice stored by a later release is ignored, and the user is asked again.
  return choice?.version === FORMAT_VERSION ? choice : undefined;
}

export function rememberChoice(home: string, { label, urls, fields }: Candidate): Promise<void> {
  const choice: Choice = { version: FORMAT_VERSION, label, urls, fields };
  return chrome.storage.local.set({ [keyOf(home)]: choice });
}

export const forgetChoice = (home: string): Promise<void> =>
  chrome.storage.local.remove(keyOf(home));

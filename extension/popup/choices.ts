/** The index that the reader pasted or agreed to for a site, so that they are asked only once. */
import type { Candidate } from '../discovery/rules.js';

const keyOf = (home: string): string => `choice ${home}`;

export async function choiceFor(home: string): Promise<Candidate | undefined> {
  const key = keyOf(home);
  return (await chrome.storage.local.get<Partial<Record<string, Candidate>>>(key))[key];
}

export const rememberChoice = (home: string, choice: Candidate): Promise<void> =>
  chrome.storage.local.set({ [keyOf(home)]: choice });

export const forgetChoice = (home: string): Promise<void> =>
  chrome.storage.local.remove(keyOf(home));

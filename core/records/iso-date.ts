/** `YYYY-MM-DD`, and `THH:MM:SS` unless it is midnight: the day and time as written, in no zone. */
export type Timestamp = string;

const ISO_DATE = /^(\d{4}-\d\d-\d\d)(?:$|[T ](\d\d:\d\d)(:\d\d)?(?![^a-z]*[ap]\.?m))/i;

/** Undefined for other spellings, and for a day that does not exist. */
export function readIsoDate(text: string): Timestamp | undefined {
  const [, day, time = '00:00', seconds = ':00'] = ISO_DATE.exec(text) ?? [];
  // Engines roll 30 February over into March, or refuse it.
  if (!day || new Date(`${day}T${time}${seconds}Z`).getUTCDate() !== Number(day.slice(8))) return;
  return time + seconds === '00:00:00' ? day : `${day}T${time}${seconds}`;
}

import type { FieldReader, Page } from './collection.js';

/** The key by which a record sets its own boost. `weight` and `boost` mean other things in most data. */
export const BOOST_KEY = 'searchBoost';

export const isFactor = (value: unknown): value is number =>
  Number.isFinite(value) && (value as number) >= 0;

/** By page, the boost that its record sets. Undefined if none sets one. */
export function readPageBoosts(
  pages: Page[],
  reader: FieldReader | undefined,
  warnings: string[],
): number[] | undefined {
  if (!reader) return undefined;
  const faults: string[] = [];
  const boosts = pages.map(({ url, texts }, page) => {
    const [value = 1] = reader.valuesOf(page);
    const boost = typeof value === 'string' ? Number(value) : value;
    if (isFactor(boost)) return boost;
    faults.push(`"${String(value).slice(0, 40)}" of ${url || texts[0]}`);
    return 1;
  });
  if (faults.length) {
    warnings.push(
      `${faults.length} value(s) of "${BOOST_KEY}", such as ${faults[0]}, have no effect. Give a number such as 2 or 0.5.`,
    );
  }
  return boosts.some((boost) => boost !== 1) ? boosts : undefined;
}

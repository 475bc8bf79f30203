/** A `node --test` reporter that emits the counts as JSON, for scripts/test.ts. */
export default async function* countReporter(events) {
  const counts = { passed: 0, failed: 0, skipped: 0 };
  for await (const { type, data } of events) {
    const { type: kind, error } = data?.details ?? {};
    if (type === 'test:pass' && data.skip) counts.skipped++;
    else if (type === 'test:pass' && kind !== 'suite') counts.passed++;
    else if (type === 'test:fail' && error?.failureType !== 'subtestsFailed') counts.failed++;
  }
  yield JSON.stringify(counts);
}

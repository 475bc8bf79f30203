const SLICE_MS = 16;
/** Idle work holds back for this long after any other, which may only be waiting for a download. */
const QUIET_MS = 50;

/** Long work that yields wherever it can be interrupted. */
export type Steps<T> = Generator<void, T>;

/** When work that someone waits for last started or yielded. */
let urgentAt = 0;

/** A message is the soonest way to a new task: timers are delayed, more so in a hidden tab. */
function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    // Some edge hosts have no channels.
    if (!globalThis.MessageChannel) return void setTimeout(resolve);
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(0);
  });
}

/**
 * Cuts long work into slices, so that the page keeps answering keys. Unlike a worker, this needs
 * no second copy of the data and is allowed under every content security policy.
 *
 *     if (scheduler.shouldYield()) await scheduler.yield();
 */
export class Scheduler {
  #deadline = Date.now() + SLICE_MS;

  /** @param isIdle Whether nobody waits for the work, so that it gives way to all other. */
  constructor(
    readonly signal?: AbortSignal,
    readonly isIdle?: boolean,
  ) {
    urgentAt = Date.now();
  }

  shouldYield(): boolean {
    return Date.now() > this.#deadline;
  }

  /** Lets other tasks run, and throws if the work was cancelled meanwhile. */
  async yield(): Promise<void> {
    if (!this.isIdle) urgentAt = Date.now();
    await nextTask();
    while (this.isIdle && Date.now() < urgentAt + QUIET_MS) {
      await new Promise((resolve) => setTimeout(resolve, QUIET_MS));
    }
    this.signal?.throwIfAborted();
    this.#deadline = Date.now() + SLICE_MS;
  }

  async run<T>(steps: Pick<Iterator<void, T>, 'next'>): Promise<T> {
    for (;;) {
      const step = steps.next();
      if (step.done) return step.value;
      if (this.shouldYield()) await this.yield();
    }
  }
}

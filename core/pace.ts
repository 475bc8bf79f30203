const SLICE_MS = 16;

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
 *     if (pace.isDue()) await pace.rest();
 */
export class Pace {
  #deadline = Date.now() + SLICE_MS;

  constructor(readonly signal?: AbortSignal) {}

  isDue(): boolean {
    return Date.now() > this.#deadline;
  }

  /** Lets other tasks run, and throws if the work was cancelled meanwhile. */
  async rest(): Promise<void> {
    await nextTask();
    this.signal?.throwIfAborted();
    this.#deadline = Date.now() + SLICE_MS;
  }
}

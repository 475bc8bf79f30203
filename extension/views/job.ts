import { html, nothing, type TemplateResult } from 'lit';
import { counted } from '../../core/text/amounts.js';
import { ask } from '../messages.js';
import { requireAccess } from '../network/access.js';
import type { Job } from '../sites/jobs.js';
import { button, type ActionRunner } from './button.js';

interface JobContext extends ActionRunner {
  /** Whether an older copy of the site is saved. */
  hasCopy: boolean;
  /** A tab that shows the site. Without one, resuming needs a host permission. */
  tabId?: number;
}

/** The progress of a job, or why it stopped, and what the user can do about it. */
export function renderJob(job: Job, context: JobContext): TemplateResult {
  const { hasCopy, tabId } = context;
  const { root, progress, problem } = job;
  const resume = async (): Promise<void> => {
    if (tabId === undefined) await requireAccess(job);
    await ask('resume', { root, tabId });
  };
  const count =
    progress && `${progress.done.toLocaleString('en')} of ${counted(progress.total, 'page')}`;
  const state = problem
    ? html`<p class="problem" role="alert">
        Reading stopped${count && ` at ${count}`}. ${problem}
        ${hasCopy ? 'The old copy is kept.' : ''}
      </p>`
    : html`<p>Reading${count ? `: ${count}` : '…'}</p>
        <progress
          aria-label="Pages read"
          max=${progress?.total ?? nothing}
          value=${progress?.done ?? nothing}
        ></progress>`;
  // An unfinished crawl must not replace a saved copy.
  const canFinish = job.source.type === 'crawl' && !!progress?.done && !hasCopy;
  return html`${state}
    <div class="row">
      ${problem ? button(context, 'Try again', resume) : nothing}
      ${canFinish ? button(context, 'Keep what is read', () => ask('finish', { root })) : nothing}
      ${button(context, 'Cancel', () => ask('cancel', { root }))}
    </div>`;
}

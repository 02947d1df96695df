// Keeps one lab's answer in step with the scene.
import { batch, signal } from "@preact/signals";
import type { Bytes } from "../modules.ts";
import type { Scene, Values } from "../scene/types.ts";
import { type Call, type Delivery, liveSolver, WorkerLost } from "./client.ts";
import type { Answer, Lab, Options, Result, View } from "./protocol.ts";

export const defaultTimeLimitMs = 10_000;
/** During a drag, a solve gets this long to improve its first answer, and this long to find one. */
const improveMs = 20;
const patienceMs = 2000;
/** An outdated figure fades once it has stood this long. Sooner, a drag would flicker. */
const fadeAfterMs = 250;

export interface Question {
  scene: Scene;
  view: "lab" | "overview";
  dark: boolean;
}

export interface Shown extends Answer {
  view: View;
  figure: Bytes;
  /** The scene that this answers. */
  scene: Scene;
}

interface Job {
  question: Question;
  call: Call<Answer>;
  startedAt: number;
  answered: boolean;
  running: boolean;
  retries: number;
}

export class LiveLab {
  readonly shown = signal<Shown | undefined>(undefined);
  /** Whether `shown` answers an earlier scene, and whether it has done so for long enough to fade. */
  readonly stale = signal(false);
  readonly faded = signal(false);
  readonly running = signal<{ id: number; timeLimitMs: number } | undefined>(undefined);
  readonly error = signal<string | undefined>(undefined);
  /** The values that the lab last chose. They outlast a failed solve, so that their controls stay. */
  readonly fitted = signal<Values | undefined>(undefined);
  /** Whether the last solve was ended by Stop or by its time limit. */
  cutShort = false;
  private wanted?: Question;
  private job?: Job;
  /** The job behind `shown` or `error`. */
  private shownJob?: Job;
  /** During a gesture, the newest answer waits here for the next frame. */
  private unshown?: { job: Job; news: Delivery<Answer>; scene: Scene };
  private midGesture = false;
  /** Whether the wanted scene arose in a gesture, even if that has ended since. */
  private follows = false;
  private startTimer?: number;
  private fadeTimer?: number;
  private waiting: ((outcome: Promise<Result>) => void)[] = [];

  constructor(readonly lab: Lab) {}

  /** The request whose answer the worker holds, for exports. */
  get requestId(): number {
    return this.job?.call.id ?? 0;
  }

  follow(question: Question, midGesture: boolean): void {
    if (question.scene !== this.wanted?.scene) this.follows = midGesture;
    this.wanted = question;
    this.midGesture = midGesture;
    if (!midGesture) this.showNewest();
    this.catchUp();
  }

  /** Drops the solve and the answer, as the lab leaves the screen or another scene opens. */
  reset(): void {
    clearTimeout(this.startTimer);
    this.job?.call.drop();
    this.job = this.shownJob = this.unshown = undefined;
    batch(() => {
      this.shown.value = this.running.value = this.error.value = this.fitted.value = undefined;
      this.setStale(false);
    });
  }

  /** Whether someone awaits the result, so that the solve must go on although the lab is off screen. */
  get isAwaited(): boolean {
    return this.waiting.length > 0;
  }

  stop(): void {
    this.cutShort = true;
    this.job?.call.stop();
  }

  solveAgain(timeLimitMs = defaultTimeLimitMs): void {
    if (this.wanted) this.start(this.wanted, timeLimitMs, 0);
  }

  /** The worker is gone, and with it the answer that reviews and exports need. */
  recover(): void {
    if (this.job && !this.job.running && !this.error.peek()) this.solveAgain();
  }

  /** The final result for the newest scene. */
  result(): Promise<Result> {
    return new Promise((resolve) => {
      this.waiting.push(resolve);
      this.settle();
    });
  }

  private settle(): void {
    if (!this.job || this.job.running || this.unshown || this.stale.peek()) return;
    const [error, result] = [this.error.peek(), this.shown.peek()?.result];
    for (const resolve of this.waiting.splice(0)) {
      resolve(result ? Promise.resolve(structuredClone(result)) : Promise.reject(new Error(error)));
    }
  }

  private params(scene: Scene): Values {
    return scene.params?.[this.lab.id] ?? {};
  }

  private sameProblem(a: Scene, b: Scene): boolean {
    if (a.nodes !== b.nodes || a.links !== b.links) return false;
    const [first, second] = [this.params(a), this.params(b)];
    const viewOnly = (name: string): boolean => this.lab.params.some((param) => param.name === name && param.viewOnly);
    return Object.keys({ ...first, ...second }).every((name) => first[name] === second[name] || viewOnly(name));
  }

  private catchUp(): void {
    const { job, wanted } = this;
    clearTimeout(this.startTimer);
    if (!wanted) return;
    if (job && this.isCurrent(job)) {
      if (job === this.shownJob) this.setStale(false);
      this.review(job, wanted);
      this.settle();
      return;
    }
    this.setStale(true);
    const wait =
      job?.running && this.midGesture ? job.startedAt + (job.answered ? improveMs : patienceMs) - performance.now() : 0;
    if (wait > 0) this.startTimer = window.setTimeout(() => this.catchUp(), wait);
    else this.start(wanted, defaultTimeLimitMs, 0);
  }

  private start(question: Question, timeLimitMs: number, retries: number): void {
    this.job?.call.drop();
    const { scene, view, dark } = question;
    const input = JSON.stringify({ ...scene, params: { [this.lab.id]: this.params(scene) }, meta: undefined });
    const options: Options = { lab: this.lab.id, view, dark, timeLimitMs, progress: true, follows: this.follows };
    const call = liveSolver.call<Answer>("solve", input, options, (news) => this.receive(job, news, false));
    const job: Job = { question, call, startedAt: performance.now(), answered: false, running: true, retries };
    this.job = job;
    this.cutShort = false;
    this.running.value = { id: call.id, timeLimitMs };
    call.done.then(
      (news) => this.receive(job, news, true),
      (error: Error) => this.fail(job, error),
    );
  }

  /** Redraws the answer after a change that needs no new solve. */
  private review(job: Job, wanted: Question): void {
    const asked = job.question;
    const settings = this.params(wanted.scene);
    const sameSettings = JSON.stringify(this.params(asked.scene)) === JSON.stringify(settings);
    job.question = wanted;
    if (sameSettings && asked.view === wanted.view && asked.dark === wanted.dark) return;
    if (this.error.peek()) {
      this.solveAgain();
      return;
    }
    liveSolver
      .call<Answer>("review", "", { targets: [job.call.id], settings, view: wanted.view, dark: wanted.dark })
      .done.then(
        (news) => this.receive(job, news, false),
        (error: Error) => (!(error instanceof WorkerLost) || error.isCulprit) && this.fail(job, error),
      );
  }

  private receive(job: Job, news: Delivery<Answer>, last: boolean): void {
    if (job !== this.job || !news.figures.length) return;
    job.answered = true;
    job.running &&= !last;
    if (this.unshown === undefined && this.midGesture) requestAnimationFrame(() => this.showNewest());
    this.unshown = { job, news, scene: job.question.scene };
    if (this.midGesture) this.catchUp();
    else this.showNewest();
  }

  private showNewest(): void {
    if (!this.unshown) return;
    const { job, news, scene } = this.unshown;
    const { body, figures } = news;
    this.unshown = undefined;
    if (!body.view || !figures[0]) return;
    const shown = { ...body, view: body.view, figure: figures[0], scene };
    batch(() => {
      this.shown.value = shown;
      this.shownJob = job;
      this.fitted.value = body.result.fitted;
      this.error.value = undefined;
      if (job === this.job && !job.running) {
        this.cutShort ||= (body.result.stats.ms ?? 0) >= 0.99 * (this.running.peek()?.timeLimitMs ?? Infinity);
        this.running.value = undefined;
      }
      // A new picture restarts the time until fading, even if it is behind the scene already.
      this.setStale(false);
      this.setStale(!this.isCurrent(job));
      this.catchUp();
    });
  }

  private isCurrent(job: Job | undefined): boolean {
    return job !== undefined && this.wanted !== undefined && this.sameProblem(job.question.scene, this.wanted.scene);
  }

  private fail(job: Job, error: Error): void {
    if (job !== this.job) return;
    if (error instanceof WorkerLost && !error.isCulprit && job.retries < 1) {
      this.start(job.question, defaultTimeLimitMs, job.retries + 1);
      return;
    }
    job.running = false;
    this.shownJob = job;
    this.unshown = undefined;
    batch(() => {
      this.shown.value = this.running.value = undefined;
      this.error.value = error.message;
      this.catchUp();
    });
  }

  private setStale(stale: boolean): void {
    this.stale.value = stale;
    if (stale) {
      this.fadeTimer ??= window.setTimeout(() => {
        this.faded.value = true;
      }, fadeAfterMs);
    } else {
      clearTimeout(this.fadeTimer);
      this.fadeTimer = undefined;
      this.faded.value = false;
    }
  }
}

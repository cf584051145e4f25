/** Shares the pricing of a long book with a second thread. If that thread fails in any way, the main one does its work. */
import { availableParallelism } from "node:os";
import { setImmediate as nextTurn } from "node:timers/promises";
import type { Worker } from "node:worker_threads";
import { packagePath } from "../../base/package.js";
import { PlainRisks, type RiskBatch } from "../book/batch.js";
import type { Manual } from "../manual/definition.js";
import { originOf } from "../manual/load.js";
import type { Priced, Pricer, Worked } from "../pricer.js";
import { type Answer, packColumn, packSymbol, type Question, type Setup, unpackColumn } from "./messages.js";

/** A shorter book is done before a thread could help. */
const LEAST_RISKS = 200_000;
/** The batches that the second thread may have in hand, and that may wait their turn behind them. */
const [MOST_ASKED, MOST_WAITING] = [3, 12];

interface Source {
  readonly fractionRead?: number;
  batches(): AsyncIterable<RiskBatch> | Iterable<RiskBatch>;
}

interface Turn {
  readonly batch: RiskBatch;
  worked?: Worked;
  /** Of a batch that the second thread has. */
  readonly answered?: Promise<void>;
}

/** Each batch with its prices, in the order of the book. */
export async function* pricedBatches(book: Source, pricer: Pricer): AsyncGenerator<[RiskBatch, Priced]> {
  const waiting: Turn[] = [];
  let thread: SecondThread | undefined;
  let risks = 0;
  const release = async function* (most: number): AsyncGenerator<[RiskBatch, Priced]> {
    for (let turn = waiting[0]; turn && (turn.worked || waiting.length > most); turn = waiting[0]) {
      await turn.answered;
      waiting.shift();
      yield [turn.batch, pricer.price(turn.batch, turn.worked)];
    }
  };
  try {
    for await (const batch of book.batches()) {
      risks += batch.size;
      const isLong = risks / Math.min(book.fractionRead ?? 1, 1) >= LEAST_RISKS;
      if (isLong && batch instanceof PlainRisks) thread ??= await SecondThread.start(pricer);
      // This lets its answers in.
      if (thread) await nextTurn();
      waiting.push(thread?.take(batch) ?? { batch, worked: pricer.inColumns(batch) });
      yield* release(MOST_WAITING);
    }
    yield* release(0);
  } finally {
    await thread?.stop();
  }
}

class SecondThread {
  private isReady = false;
  private symbolsSent = 0;
  /** What to do with each answer that is due. No answer means that the thread has ended. */
  private readonly asked: ((answer?: Answer) => void)[] = [];

  private constructor(
    private readonly pricer: Pricer,
    private readonly worker?: Worker,
  ) {
    worker?.on("message", (message: Answer | "ready") => {
      if (message === "ready") this.isReady = true;
      else this.asked.shift()?.(message);
    });
    for (const event of ["error", "exit"])
      worker?.on(event, () => {
        this.isReady = false;
        for (const settle of this.asked.splice(0)) settle();
      });
  }

  /** One that is never ready, where a thread cannot help. Results as text cost as much to send as to make. */
  static async start(pricer: Pricer): Promise<SecondThread> {
    const { manual, options } = pricer;
    const origin = originOf(manual);
    if (!origin || options.results || options.editions.includes(undefined) || availableParallelism() < 2)
      return new SecondThread(pricer);
    const workerData: Setup = { origin, sheets: sheetsOf(manual), editions: options.editions.map(String) };
    const { Worker } = await import("node:worker_threads");
    try {
      return new SecondThread(
        pricer,
        new Worker(packagePath("dist", "pricing-thread.cjs"), { workerData, execArgv: [] }),
      );
    } catch {
      return new SecondThread(pricer);
    }
  }

  /** Undefined if it is busy, or cannot take such a batch. */
  take(batch: RiskBatch): Turn | undefined {
    const calculation = batch instanceof PlainRisks && batch.calculation();
    if (!calculation || !this.isReady || this.asked.length >= MOST_ASKED) return undefined;
    const { pricer } = this;
    pricer.raterOf(calculation);
    const symbols = batch.symbols.figures.slice(this.symbolsSent).map(packSymbol);
    this.symbolsSent += symbols.length;
    const question: Question = { calculation: calculation.name, inputs: batch.columns.map(packColumn), symbols };
    this.worker?.postMessage(question);
    const answered = new Promise<Answer | undefined>((settle) => this.asked.push(settle)).then((answer) => {
      const premiums = answer?.premiums.map((premium) => unpackColumn(premium, batch.symbols));
      turn.worked = answer && premiums && { premiums, done: answer.done, results: [] };
    });
    const turn: Turn = { batch, answered };
    return turn;
  }

  async stop(): Promise<void> {
    await this.worker?.terminate();
  }
}

function sheetsOf({ tables }: Manual): Setup["sheets"] {
  return Object.fromEntries(tables.map(({ input }) => [input.name, input.sheet]));
}

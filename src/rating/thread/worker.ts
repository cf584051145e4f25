/** The second thread. It loads the manual for itself, says that it is ready, and then runs the columns of each batch that it is sent. */
import { parentPort, workerData } from "node:worker_threads";
import { Figure } from "../../figures/figure.js";
import { PlainRisks } from "../book/batch.js";
import { loadManual, originOf, withTables } from "../manual/load.js";
import { Pricer } from "../pricer.js";
import { BLANK, type Column, FAULT, SYMBOL, Symbols } from "../quick/column.js";
import { type Answer, packColumn, type Question, type Setup, unpackColumn, unpackSymbol } from "./messages.js";

async function serve({ origin, sheets, editions }: Setup): Promise<void> {
  const manual = withTables(await loadManual(origin.folder, origin.set), sheets);
  if (originOf(manual)?.text !== origin.text) return;
  const pricer = new Pricer(manual, { editions: editions.map((name) => new Figure(name)) });
  const symbols = new Symbols();
  /** This thread's code for each of the main thread's symbols. */
  const codes: (number | undefined)[] = [];

  const recoded = (column: Column): Column => {
    for (let row = 0; row < column.kinds.length; row++) {
      if (column.kind(row) !== SYMBOL) continue;
      const code = codes[Symbols.indexOf(column.value(row))];
      if (code === undefined) column.leave(row, FAULT);
      else column.put(row, SYMBOL, code);
    }
    return column;
  };

  parentPort?.on("message", (question: Question) => {
    for (const value of question.symbols.map(unpackSymbol))
      codes.push(value === undefined ? value : symbols.codeOf(value));
    const calculation = manual.calculations.get(question.calculation);
    const columns = question.inputs.map((input) => recoded(unpackColumn(input, symbols)));
    const size = columns[0]?.kinds.length ?? 0;
    const sample = {
      id: "",
      file: "",
      line: 0,
      calculation,
      edition: BLANK,
      figures: [],
      lists: [],
      members: [],
      carried: [],
    };
    const rows = {
      ids: new Array(size),
      carried: [],
      troubled: new Uint8Array(size),
      risk: (): typeof sample => sample,
    };
    const { premiums, done } = pricer.inColumns(new PlainRisks(columns, rows, calculation, symbols));
    parentPort?.postMessage({ premiums: premiums.map(packColumn), done } satisfies Answer);
  });
  parentPort?.postMessage("ready");
}

void serve(workerData);

/** Says how recoveries were taken, and where they may have come off twice or not at all. */
import { named, type Remarks } from "../remarks.js";
import type { SummaryRequest } from "../request.js";
import type { ClaimColumns } from "./layout.js";
import { isIncurred } from "./money.js";
import type { TransactionType } from "./transaction-types.js";

export function remarkOnRecoveries(
  { file, money }: ClaimColumns,
  types: readonly TransactionType[],
  { recoveries }: SummaryRequest,
  remarks: Remarks,
): void {
  const say = (level: keyof Remarks, message: string): number => remarks[level].push({ place: { file }, message });
  const { paid, other } = money;
  const rows = named(types.filter(({ meaning }) => meaning === "recovery").map(({ text }) => text));
  const incurred = other && isIncurred(other) ? other : undefined;
  const byColumn = money.recoveries.length > 0;
  const running = money.recoveries.find(({ balance, header }) => !balance && /total|to.?date|cum/i.test(header));
  const net = [paid, other].find((field) => field && /\bnet\b|^net_|_net$/i.test(field.header));
  if (rows && !recoveries)
    say("notes", `losses are net of the rows of the type ${rows}. For losses before them, give --recoveries gross`);
  if (recoveries === "net" && !rows && !byColumn)
    say("notes", "no type or column shows recoveries, so losses are taken to be net of them already");
  if (rows && recoveries && incurred?.balance)
    say("warnings", `"${incurred.header}" is a balance, and is taken as it stands whatever --recoveries says`);
  if (rows && byColumn) {
    const remedy = "If these are the same money, name the column in --ignore-columns";
    say("warnings", `recoveries are taken off both as a column and as rows of the type ${rows}. ${remedy}`);
  }
  if (byColumn && incurred) {
    const remedy =
      "If it is net of them already, they come off twice: name the reserve with --column case_reserve=HEADER";
    say("warnings", `recoveries are taken off "${incurred.header}". ${remedy}`);
  }
  if (running) {
    const remedy = "Give what each transaction recovered";
    say(
      "warnings",
      `"${running.header}" is added up over each claim's rows, but looks like a total to date. ${remedy}`,
    );
  }
  if (net && (recoveries === "gross" ? !rows : byColumn)) {
    const remedy = "Name the gross amount with --column";
    say(
      "warnings",
      `"${net.header}" looks net of recoveries already, but --recoveries takes it to be gross. ${remedy}`,
    );
  } else if (recoveries === "gross" && !rows && !money.hasRecoveries) {
    say("warnings", "no type or column shows recoveries, so any that are written as negative payments still come off");
  }
}

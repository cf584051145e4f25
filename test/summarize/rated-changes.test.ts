import { expect, it } from "vitest";
import { bookOf } from "../rating/support.js";
import { ratemake } from "../support/cli.js";

it("rate takes a period of cancellations, and a sparse column's order of day and month, without a false alarm", () => {
  const book = bookOf(`
    policy_id,effective_date,expiration_date,change_date,transaction_type,territory,driver_age
    P1,1/15/2022,1/15/2023,,New,01,45
    P2,1/15/2023,1/15/2024,6/1/2023,Cancel,01,45`);
  const { status, stdout, stderr } = ratemake(["rate", "examples/rating/auto", book, "--edition", "present"]);
  expect([status, stdout]).toEqual([0, expect.stringMatching(/2024 +\$0\.00 +-\$/)]);
  expect(stderr).not.toMatch(/negative/);
});

/**
 * Matches drivers to vehicles by highest premium: fix the dearest pairing, strike out its driver and its vehicle, and
 * repeat. A tie goes to the earlier vehicle, and then to the earlier driver. The total need not be the highest possible.
 */
import type { Decimal } from "../figures/decimal.js";

/** `premiums` has a row for each vehicle and a column for each driver. Gives each vehicle's driver, from 1, or 0 for none. */
export function assignDrivers(premiums: readonly (readonly Decimal[])[]): number[] {
  const pairings = premiums.flatMap((row, vehicle) => row.map((premium, i) => ({ premium, vehicle, driver: i + 1 })));
  const drivers = premiums.map(() => 0);
  for (const { vehicle, driver } of pairings.sort((a, b) => b.premium.cmp(a.premium)))
    if (drivers[vehicle] === 0 && !drivers.includes(driver)) drivers[vehicle] = driver;
  return drivers;
}

"""The baseline for `impact` on the manual in cars.js. Usage: impact.py MANUAL BOOK OUT"""
import os
import sys

import numpy as np
import pandas as pd

manual, path, out = sys.argv[1:]
KEYS = ["territory", "use", "limit", "deductible"]
names = ["base", "charges", "age_factors", "value_factors"] + [f"{key}_factors" for key in KEYS]
tables = {name: pd.read_csv(f"{manual}/tables/{name}.csv") for name in names}
book = pd.read_csv(path, dtype={key: "category" for key in KEYS[:3]})

for edition in ["current", "proposed"]:
    total = 0
    for coverage in ["bi", "pd", "collision"]:
        rows = {name: t[(t.edition == edition) & (t.coverage == coverage)] for name, t in tables.items() if "coverage" in t}
        premium = rows["base"].rate.iloc[0] * np.interp(book.value, rows["value_factors"].value, rows["value_factors"].factor)
        premium *= rows["age_factors"].factor.to_numpy()[np.searchsorted(rows["age_factors"].age_to, book.age)]
        for key in KEYS:
            premium *= book[key].map(rows[f"{key}_factors"].set_index(key).factor).to_numpy(float)
        total += np.floor(premium * 100 + 0.5)
    charges = tables["charges"].set_index("edition").loc[edition]
    book[f"{edition}_premium"] = np.maximum(total + 100 * charges.fee, 100 * charges.minimum) / 100

os.makedirs(out, exist_ok=True)
premiums = ["current_premium", "proposed_premium"]
book["change"] = (book.proposed_premium / book.current_premium - 1).round(4)
book[["id", *premiums, "change"]].to_csv(f"{out}/premium-changes.csv", index=False)
book.groupby("territory", observed=True)[premiums].sum().to_csv(f"{out}/impact-by-segment.csv")
np.ceil(book.change / 0.05).value_counts().sort_index().to_csv(f"{out}/change-distribution.csv")
book.nlargest(10, "change").to_csv(f"{out}/largest-increases.csv", index=False)

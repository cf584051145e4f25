"""The baseline for `develop`: volume-weighted factors and ultimates in pandas, written to the same two files.

usage: develop.py FILE VALUE OUT [SEGMENT_COLUMN...]
"""
import sys
from pathlib import Path

import numpy as np
import pandas as pd

file, value, out, *by = sys.argv[1:]
cells = pd.read_csv(file).sort_values([*by, "origin", "age_months"])
if not by:
    by, cells["segment"] = ["segment"], 0

cells["later"] = cells.groupby([*by, "origin"])[value].shift(-1)
sums = cells.dropna(subset=["later"]).groupby([*by, "age_months"])[[value, "later"]].sum()
factors = cells[[*by, "age_months"]].drop_duplicates().set_index([*by, "age_months"]).sort_index()
factors["selected_link_ratio"] = (sums["later"] / sums[value]).replace([np.inf, -np.inf], np.nan)
factors.loc[factors.groupby(by).tail(1).index, "selected_link_ratio"] = 1.0
backwards = factors["selected_link_ratio"].iloc[::-1]
factors["ldf"] = backwards.groupby(by).cumprod().mask(backwards.isna().groupby(by).cummax())

ultimates = cells.groupby([*by, "origin"]).tail(1).join(factors["ldf"], on=[*by, "age_months"])
ultimates["ultimate"] = ultimates[value] * ultimates["ldf"]

Path(out).mkdir(exist_ok=True)
factors.to_csv(Path(out, "development-factors.csv"))
ultimates[[*by, "origin", "ultimate"]].to_csv(Path(out, "ultimates.csv"), index=False)

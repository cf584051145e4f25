"""A Poisson model of claims by statsmodels, on policy rows added into cells. Usage: glm-grouped.py FILE OUT VARIABLE..."""
import sys

import numpy as np
import pandas as pd
import statsmodels.api as sm

file, out, *variables = sys.argv[1:]
cells = pd.read_csv(file).groupby(variables, as_index=False)[["exposure", "claims"]].sum()
x = pd.get_dummies(cells[variables].astype(str), prefix_sep="=", dtype=float)
x = x.drop(columns=[f"{name}={cells.groupby(name).exposure.sum().idxmax()}" for name in variables])
claims, exposure = cells.claims.to_numpy(), cells.exposure.to_numpy()
fit = sm.GLM(claims, sm.add_constant(x.to_numpy()), family=sm.families.Poisson(), exposure=exposure).fit()
result = pd.DataFrame([name.split("=") for name in x.columns], columns=["variable", "level"])
result.assign(indicated_relativity=np.exp(fit.params[1:]), standard_error=fit.bse[1:]).to_csv(out, index=False)

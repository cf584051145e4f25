"""A Poisson model of claims by Newton's method on a sparse system. Usage: glm-sparse.py FILE OUT VARIABLE..."""
import sys

import numpy as np
import pandas as pd
from scipy import sparse
from scipy.sparse.linalg import splu

file, out, *variables = sys.argv[1:]
cells = pd.read_csv(file)
blocks, names = [np.ones((len(cells), 1))], []
for variable in variables:
    codes, levels = pd.factorize(cells[variable])
    free = np.arange(len(levels)) != np.bincount(codes, cells.exposure).argmax()
    blocks.append(sparse.csc_matrix((np.ones(len(codes)), (np.arange(len(codes)), codes)))[:, free])
    names += [(variable, level) for level in levels[free]]
x = sparse.hstack(blocks, format="csr")
beta = np.zeros(x.shape[1])
beta[0] = np.log(cells.claims.sum() / cells.exposure.sum())
step = np.ones(1)
while abs(step).max() > 1e-10:
    expected = cells.exposure.to_numpy() * np.exp(x @ beta)
    factor = splu((x.T @ sparse.diags(expected) @ x).tocsc())
    step = factor.solve(x.T @ (cells.claims.to_numpy() - expected))
    beta += step
errors = np.sqrt(factor.solve(np.eye(len(beta))).diagonal())
result = pd.DataFrame(names, columns=["variable", "level"])
result.assign(indicated_relativity=np.exp(beta[1:]), standard_error=errors[1:]).to_csv(out, index=False)

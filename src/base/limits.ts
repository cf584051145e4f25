/** Limits set well above real use, so that a mistake is refused quickly instead of filling the memory. */
export const LIMITS = {
  /** One input file read whole. Detail records and books are streamed, and have no such limit. */
  fileBytes: 100 * 1024 * 1024,
  inputRows: 1_050_000,
  inputColumns: 2_000,
  inputCells: 8_000_000,
  /** Rows times the columns of figures that are read from them. */
  inputFigures: 3_300_000,
  /** One sheet of a workbook, unpacked, and its cells. */
  worksheetBytes: 120 * 1024 * 1024,
  worksheetCells: 3_000_000,
  lineLength: 4_000_000,
  yamlBytes: 5 * 1024 * 1024,
  yamlAliases: 1_000,
  /** In one exhibit, and in all those that a filing prints. Keys count as cells. */
  exhibitCells: 2_000_000,
  formulaLength: 10_000,
  formulaDepth: 100,
  templateDepth: 10,
  /** Largest power of ten, in a number as written and in a result. */
  exponent: 100,
  decimalPlaces: 20,
  /** Problems listed in one message; the rest are counted. */
  problemsListed: 20,
} as const;

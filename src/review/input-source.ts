import type { Input } from "../engine/tables/input.js";

/** Where a reader finds an input. Several may be sheets of one workbook. */
export interface InputSource {
  readonly file: string;
  readonly sheet?: string;
}

export function inputSource({ definition }: Input): InputSource {
  return { file: definition.sheet.file, sheet: definition.sheet.options.sheet };
}

/** `data.xlsx, sheet Triangle` */
export function sourceText({ file, sheet }: InputSource): string {
  return sheet ? `${file}, sheet ${sheet}` : file;
}

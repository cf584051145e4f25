import type { Filing } from "../../filing/filing.js";
import type { Exhibit } from "../../filing/tables/exhibit.js";
import type { Picture } from "../markdown.js";

export async function chartsOf(_filing: Filing, _exhibit: Exhibit): Promise<(Picture & { svg: string })[]> {
  return [];
}

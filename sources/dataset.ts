/** The records of one file, with what its format knows about them. */
export interface Dataset {
  records: unknown[];
  /** What the records' links are relative to. */
  base?: string;
  lang?: string;
  warnings: string[];
}

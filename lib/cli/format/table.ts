export type Row = readonly (string | number)[];

/** Aligns one column left and the others right. Rows are made twice, so that none is kept. */
export function* table(rows: () => Iterable<Row>, leftColumn: number): Iterable<string> {
  const widths: number[] = [];
  for (const row of rows()) {
    for (let k = 0; k < row.length; k++) widths[k] = Math.max(widths[k] ?? 0, `${row[k]}`.length);
  }
  for (const row of rows()) {
    const cells = row.map((cell, k) =>
      `${cell}`[k === leftColumn ? "padEnd" : "padStart"](widths[k])
    );
    yield cells.join("  ") + "\n";
  }
}

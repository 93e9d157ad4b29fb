// Fills a table from an array, and merges its last row.

import { Presentation } from "@deckwright/slides";

const timetable = [
  ["Leaves", "For", "Crossing"],
  ["07:15", "North Island", "40 min"],
  ["09:30", "Lighthouse", "25 min"],
  ["No boats sail in fog."],
];

const pres = new Presentation();
const table = pres.slides[0].shapes.addTable(180, 170, [160, 280, 160], [50, 50, 50, 50]);

for (const [row, texts] of timetable.entries())
  for (const [column, text] of texts.entries()) table.rows[row][column].textFrame.text = text;
table.mergeCells(table.rows[3][0], table.rows[3][2]);

await pres.save("tables.pptx");

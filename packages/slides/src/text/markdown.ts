import { BulletType, type Hyperlink, type Paragraph, type TextFrame } from "@deckwright/dml";
import type { AnyShape, Chart, PresentationDocument, Slide, Table } from "@deckwright/pml";
import { chartRows, contentOf } from "./chart-table.ts";
import { escapeLineStart, escapeMarkdown, link, listOf, type ListItem, tableOf } from "./markdown-syntax.ts";
import { depthOf, oneLine } from "./plain-text.ts";
import { inReadingOrder } from "./reading-order.ts";

export function toMarkdown({ slides }: PresentationDocument): string {
  return slides
    .toArray()
    .map((slide) => `${slideBlocks(slide).join("\n\n")}\n`)
    .join("\n");
}

function slideBlocks(slide: Slide): string[] {
  const title = oneLine(
    slide.title?.textFrame.paragraphs
      .toArray()
      .map((paragraph) => inline(paragraph, " ", false))
      .join(" ") ?? "",
  );
  const notes = textBlocks(slide.notesSlideManager.notesSlide?.notesTextFrame);
  return [
    `<!-- Slide ${slide.slideNumber}${slide.hidden === true ? " (hidden)" : ""} -->`,
    ...(title === "" ? [] : [`# ${title.replace(/#$/, "\\#")}`]),
    ...inReadingOrder(slide).flatMap(shapeBlocks),
    ...(notes.length === 0
      ? []
      : [["**Notes**", ...notes].join("\n\n").replace(/^/gm, "> ").replace(/^> $/gm, ">")]),
  ];
}

function shapeBlocks(shape: AnyShape): string[] {
  const description = escapeMarkdown(oneLine(shape.alternativeText ?? ""));
  const described = description === "" ? [] : [linked(`*${description}*`, shape.hyperlinkClick)];
  switch (shape.kind) {
    case "autoShape": {
      const blocks = textBlocks(shape.textFrame, shape.hyperlinkClick);
      return blocks.length > 0 ? blocks : described;
    }
    case "picture": {
      const { image, linkPathLong } = shape.pictureFormat.picture;
      const file = image?.part.name.replace(/.*\//, "") ?? linkPathLong ?? "";
      return shape.isDecorative === true ? [] : [linked(`!${link(description, file)}`, shape.hyperlinkClick)];
    }
    case "table":
      return [...described, ...tableBlocks(shape)];
    case "chart":
      return [...described, ...chartBlocks(shape)];
    case "other": {
      const items = shape
        .getSmartArtText()
        .map(({ text, depth }) => ({ text: escapeLineStart(escapeMarkdown(oneLine(text))), depth }));
      return items.length === 0 ? described : [...described, listOf(items)];
    }
    default:
      return described;
  }
}

function chartBlocks(shape: Chart): string[] {
  const chart = contentOf(shape);
  if (chart === undefined) return [];
  const plain = (text: string): string => escapeMarkdown(oneLine(text));
  const [title, rows] = [plain(chart.chartTitle.text), chartRows(chart.data)];
  return [
    ...(title === "" ? [] : [`**${title}**`]),
    ...(rows.length === 0 ? [] : [tableOf(rows.map((row) => row.map(plain)))]),
  ];
}

function tableBlocks({ rows }: Table): string[] {
  const cellText = ({ paragraphs }: TextFrame): string =>
    paragraphs
      .toArray()
      .map((paragraph) => inline(paragraph, "<br>"))
      .filter(Boolean)
      .join("<br>");
  return rows.length === 0
    ? []
    : [tableOf(rows.toArray().map((row) => row.toArray().map(({ textFrame }) => cellText(textFrame))))];
}

/** Each run of bulleted paragraphs becomes a list, and each other paragraph a block of its own. */
function textBlocks(textFrame: TextFrame | undefined, shapeLink?: Hyperlink): string[] {
  const blocks: (string | ListItem[])[] = [];
  for (const paragraph of textFrame?.paragraphs ?? []) {
    if (paragraph.text.trim() === "") continue;
    const lines = inline(paragraph, "\n", true, shapeLink)
      .split("\n")
      .map((line) => escapeLineStart(line.trim()));
    const text = lines.filter(Boolean).join("\\\n");
    const { type, numberedBulletStartWith } = paragraph.paragraphFormat.getEffective().bullet;
    const last = blocks.at(-1);
    const item = {
      text,
      depth: depthOf(paragraph.paragraphFormat.depth),
      firstNumber: type === BulletType.NUMBERED ? numberedBulletStartWith : undefined,
    };
    if (type === BulletType.NONE) blocks.push(text);
    else if (Array.isArray(last)) last.push(item);
    else blocks.push([item]);
  }
  return blocks.map((block) => (Array.isArray(block) ? listOf(block) : block));
}

interface Span {
  text: string;
  readonly mark: string;
  readonly url: string | undefined;
}

/** A paragraph's text with its links, and with the bold and italics that its runs state. */
function inline(
  { portions }: Paragraph,
  lineBreak: string,
  withEmphasis: boolean = true,
  shapeLink?: Hyperlink,
): string {
  const spans: Span[] = [];
  for (const { text, portionFormat: format } of portions) {
    const mark = withEmphasis
      ? (format.fontBold === true ? "**" : "") + (format.fontItalic === true ? "*" : "")
      : "";
    const { url } = format.hyperlinkClick ?? shapeLink ?? {};
    const last = spans.at(-1);
    if (last?.mark === mark && last.url === url) last.text += text;
    else spans.push({ text, mark, url });
  }
  const written = spans.map(({ text, mark, url }) =>
    text
      .split(/[\v\r\n]/)
      .map((line) => line.replace(/\S(.*\S)?/, (core) => linked(mark + escapeMarkdown(core) + mark, { url })))
      .join(lineBreak),
  );
  return written.join("").trim();
}

function linked(markdown: string, hyperlink: Hyperlink | undefined): string {
  return hyperlink?.url === undefined ? markdown : link(markdown, hyperlink.url);
}

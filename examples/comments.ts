// Starts a thread of comments on a slide, and replies to it.

import { PointF, Presentation } from "@deckwright/slides";

const pres = new Presentation();
const slide = pres.slides[0];
slide.shapes.addTextBox(80, 80, 800, 40, "The crossing takes 40 minutes.");

const editor = pres.commentAuthors.addAuthor("Editor", "E");
const operations = pres.commentAuthors.addAuthor("Operations", "O");
const position = new PointF(340, 80);

const question = editor.comments.addComment("At low tide too?", slide, position, new Date());
const answer = operations.comments.addComment("Add ten minutes then.", slide, position, new Date());
answer.parentComment = question;

await pres.save("comments.pptx");

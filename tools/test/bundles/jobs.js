// What the bundles do. It is given the libraries, so the same code runs from any package and on any platform.

const DATE = new Date("2027-01-01T00:00:00Z");

export function jobsOf({ Presentation }, render) {
  const { Blob, fetch, File, WritableStream } = globalThis;
  const failureOf = (job) =>
    job().then(
      () => undefined,
      ({ code, message }) => ({ code, message }),
    );
  const fetchBytes = async (url) => (await fetch(url)).arrayBuffer();

  const FONTS = {
    installed: () => undefined,
    none: () => undefined,
    bytes: (files) => Promise.all(files.map((file) => fetchBytes(`/fonts/${file}`))),
    loader:
      () =>
      (_, { file }) =>
        file && fetchBytes(`/fonts/${file}`),
    misplaced:
      () =>
      (_, { file }) =>
        file && fetchBytes(`/elsewhere/${file}`),
  };

  return {
    async edit(deck) {
      const pres = await Presentation.open(deck);
      pres.replaceText(/e/, "é€");
      const slide = pres.slides.addEmptySlide(pres.layoutSlides[0]);
      slide.shapes.addTextBox(10, 10, 300, 40, "Added 世界");
      slide.shapes.addChart("pie", 10, 60, 300, 200, {
        categories: ["A"],
        series: [{ name: "B", values: [1] }],
      });
      pres.slides.addClone(pres.slides[0]);
      return { file: new Uint8Array(await pres.toBuffer()), findings: pres.validate() };
    },

    async sketch(image) {
      const pres = Presentation.empty();
      const { shapes } = pres.slides.add({ title: "Title", body: ["One", "Two"], notes: "Notes" });
      const box = { x: 10, y: 10, width: 200, height: 50 };
      shapes.add({ type: "group", shapes: [{ type: "ellipse", ...box, text: "Text", fill: "accent2" }] });
      shapes.add({ type: "picture", ...box, image });
      shapes.add({ type: "table", x: 10, y: 90, rows: [["A", 1]], columns: [50, 50], rowHeight: 20 });
      shapes.add({ type: "text", ...box, text: "Gone" }).remove();
      pres.replaceText("Two", "Three");
      const failure = await failureOf(async () => pres.validate().forEach(String));
      return { file: new Uint8Array(await pres.toBuffer()), failure: failure?.message };
    },

    async build(markdown) {
      return (await Presentation.fromMarkdown(markdown)).toText();
    },

    async protect(file, password, signer) {
      const pres = await Presentation.open(file, { password });
      await pres.sign(signer);
      const [{ isIntact }] = await pres.verifySignatures();
      return { isIntact, file: new Uint8Array(await pres.toBuffer()) };
    },

    async openEachWay(deck) {
      const blob = new Blob([deck]);
      const stream = blob.stream();
      const sources = {
        blob,
        file: new File([deck], "deck.pptx"),
        arrayBuffer: await blob.arrayBuffer(),
        stream: blob.stream(),
        streamThatCannotBeIterated: { getReader: () => stream.getReader() },
      };
      const texts = {};
      for (const [name, source] of Object.entries(sources))
        texts[name] = (await Presentation.open(source)).findText(/.+/)[0].text;
      return texts;
    },

    async saveEachWay(deck) {
      const pres = await Presentation.open(deck);
      const chunks = [];
      await pres.save(new WritableStream({ write: (chunk) => void chunks.push(chunk) }));
      const blobs = [await pres.toBlob(), new Blob(chunks)];
      const files = await Promise.all(blobs.map(async (blob) => new Uint8Array(await blob.arrayBuffer())));
      return { type: blobs[0].type, files };
    },

    usePaths: () =>
      Promise.all([
        failureOf(() => Presentation.open("deck.pptx")),
        failureOf(() => new Presentation().save("deck.pptx")),
        failureOf(() => render.renderPdf(new Presentation(), { fontFolders: ["fonts"] })),
      ]),

    refuse: (deck, limits) =>
      failureOf(async () => (await Presentation.open(deck, { limits })).findText("a")),

    async draw(deck, source, files) {
      const pres = await Presentation.open(deck);
      const warnings = new Set();
      const options = {
        fonts: new render.FontLibrary({ fonts: await FONTS[source](files), systemFonts: false }),
        date: DATE,
        onWarning: ({ code }) => warnings.add(code),
      };
      return {
        svg: await render.renderSvg(pres.slides[0], options),
        png: new Uint8Array(await render.renderPng(pres.slides[0], { ...options, width: 400 })),
        pdf: new Uint8Array(await render.renderPdf(pres, options)),
        html: await render.renderHtml(pres, options),
        warnings: [...warnings],
      };
    },
  };
}

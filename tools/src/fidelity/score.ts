/** Rows of red, green, blue and opacity. */
export interface Picture {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8Array;
}

export interface Score {
  /** The F1 of the edge pixels, from 0 to 1. */
  readonly edges: number;
  /** The mean difference of a colour channel, from 0 to 255. */
  readonly colorError: number;
}

const EDGE_THRESHOLD = 48;
/** In pixels, across and down. */
const REACH = 2;

/** How like its reference a picture is; `undefined` if the reference has no edges. Rounding may leave one a row taller. */
export function scoreOf(picture: Picture, reference: Picture): Score | undefined {
  const { width } = reference;
  const height = Math.min(picture.height, reference.height);
  const [found, wanted] = [edgesOf({ ...picture, height }), edgesOf({ ...reference, height })];
  if (wanted.length === 0) return undefined;
  const [precision, recall] = [shareNear(found, wanted, width), shareNear(wanted, found, width)];
  let difference = 0;
  for (let at = 0; at < 4 * width * height; at++)
    if (at % 4 !== 3) difference += Math.abs((picture.data[at] ?? 0) - (reference.data[at] ?? 0));
  return {
    edges: (2 * precision * recall) / (precision + recall) || 0,
    colorError: difference / (3 * width * height),
  };
}

/** The indexes of the pixels at which the 3 × 3 Laplacian of the grey picture is large. */
function edgesOf({ width, height, data }: Picture): number[] {
  const grey = new Uint8Array(width * height);
  for (let at = 0; at < grey.length; at++)
    grey[at] =
      0.299 * (data[4 * at] ?? 0) + 0.587 * (data[4 * at + 1] ?? 0) + 0.114 * (data[4 * at + 2] ?? 0) + 0.5;
  const neighbors = offsetsWithin(1, width);
  const edges = [];
  for (let y = 1; y < height - 1; y++) {
    for (let at = y * width + 1; at < (y + 1) * width - 1; at++) {
      let laplacian = 9 * (grey[at] ?? 0);
      for (const offset of neighbors) laplacian -= grey[at + offset] ?? 0;
      if (Math.abs(laplacian) > EDGE_THRESHOLD) edges.push(at);
    }
  }
  return edges;
}

function shareNear(pixels: readonly number[], others: readonly number[], width: number): number {
  const [known, offsets] = [new Set(others), offsetsWithin(REACH, width)];
  const isNear = (at: number, other: number): boolean =>
    known.has(other) && Math.abs((at % width) - (other % width)) <= REACH;
  return pixels.filter((at) => offsets.some((offset) => isNear(at, at + offset))).length / pixels.length;
}

function offsetsWithin(reach: number, width: number): number[] {
  const steps = Array.from({ length: 2 * reach + 1 }, (_, index) => index - reach);
  return steps.flatMap((down) => steps.map((across) => down * width + across));
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((first, second) => first - second);
  return (
    ((sorted[Math.floor((sorted.length - 1) / 2)] ?? NaN) + (sorted[Math.floor(sorted.length / 2)] ?? NaN)) /
    2
  );
}

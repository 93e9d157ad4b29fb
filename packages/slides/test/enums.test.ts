// The enums of formats, chart types, transition types and effects are each written in full by their own tests.

import * as api from "@deckwright/slides";
import { savedForOffice } from "@deckwright/tools/testing";
import { expect, test } from "vitest";

const DATA = { categories: [new Date(0), new Date(1e10)], series: [{ name: "Sales", values: [3, 5] }] };
const BUBBLES = { categories: [], series: [{ name: "Sales", xValues: [1], values: [3], bubbleSizes: [2] }] };
const LABELLED = {
  bestFit: "pie",
  inBase: "clusteredColumn",
  inEnd: "clusteredColumn",
  outEnd: "clusteredColumn",
};

test("every member of the enums of chart settings and transitions is written into a deck that Office takes", async () => {
  const pres = new api.Presentation();
  const chart = (type = "lineWithMarkers", data = DATA) =>
    pres.slides[0].shapes.addChart(type, 0, 0, 300, 200, data);
  const transition = () =>
    Object.assign(pres.slides.addEmptySlide(pres.layoutSlides[0]).slideShowTransition, { type: "morph" });
  const settings = [
    [
      api.BubbleSizeRepresentationType,
      () => chart("bubble", BUBBLES).seriesGroups[0],
      "bubbleSizeRepresentation",
    ],
    [api.CrossesType, () => chart().axes.verticalAxis, "crossType"],
    [api.DisplayBlanksAsType, () => chart(), "displayBlanksAs"],
    [api.DisplayUnitType, () => chart().axes.verticalAxis, "displayUnit"],
    [api.LayoutTargetType, () => chart().plotArea, "layoutTargetType"],
    [
      api.LegendDataLabelPosition,
      (position) => chart(LABELLED[position]).series[0].labels.defaultDataLabelFormat,
      "position",
    ],
    [api.LegendPositionType, () => chart().legend, "position"],
    [api.MarkerStyleType, () => chart().series[0].marker, "symbol"],
    [api.TickLabelPositionType, () => chart().axes.verticalAxis, "tickLabelPosition"],
    [api.TickMarkType, () => chart().axes.verticalAxis, "majorTickMark"],
    [api.TimeUnitType, () => chart().axes.horizontalAxis, "baseUnitScale"],
    [api.TransitionMorphType, transition, "morphType"],
    [api.TransitionSpeed, transition, "speed"],
  ];
  for (const [members, holderFor, key] of settings) {
    for (const value of Object.values(members)) {
      const holder = holderFor(value);
      expect(key in holder, key).toBe(true);
      expect(Object.assign(holder, { [key]: value })[key]).toBe(value);
    }
  }
  await savedForOffice(pres);
});

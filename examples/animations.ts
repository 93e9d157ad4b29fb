// Builds a list paragraph by paragraph, moves a shape in and out, and morphs into the next slide.

import {
  EffectPresetClassType,
  EffectSubtype,
  EffectTriggerType,
  EffectType,
  Presentation,
  ShapeType,
  TransitionDirection,
  TransitionType,
} from "@deckwright/slides";

const pres = new Presentation();
const slide = pres.slides[0];
const heading = slide.shapes.addTextBox(80, 60, 800, 40, "Leaving the harbour");
const steps = slide.shapes.addTextBox(
  80,
  140,
  480,
  200,
  "Check the weather\nCount the crew\nStart the engine",
);
const sun = slide.shapes.addAutoShape(ShapeType.SUN, 680, 140, 160, 160);

// A morph moves each shape from its place on one slide to its place on the next.
const next = pres.slides.addClone(slide);
next.shapes[2].y = 340;
next.slideShowTransition.type = TransitionType.MORPH;
next.slideShowTransition.duration = 1500;
next.slideShowTransition.advanceAfterTime = 5000;

slide.slideShowTransition.type = TransitionType.PUSH;
slide.slideShowTransition.direction = TransitionDirection.UP;

const { mainSequence } = slide.timeline;
mainSequence.addEffect(heading, EffectType.WIPE, EffectSubtype.LEFT, EffectTriggerType.AFTER_PREVIOUS);
mainSequence.addEffectsByParagraph(steps, EffectType.FADE);
mainSequence.addEffect(sun, EffectType.ZOOM).timing.duration = 1;
mainSequence.addEffect(heading, EffectType.FLY, EffectSubtype.TOP, EffectTriggerType.AFTER_PREVIOUS, {
  presetClassType: EffectPresetClassType.EXIT,
  triggerDelayTime: 2,
});

// The new paragraph fades in like the others.
steps.textFrame.paragraphs.add("Cast off");

await pres.save("animations.pptx");

import { FormatView } from "@deckwright/opc";
import { attribute, flag, parseBoolean } from "@deckwright/opc/internal";

/** What an editor keeps people from doing to a shape. */
export abstract class BaseShapeLock extends FormatView {
  @attribute("@noGrp", flag) declare groupingLocked: boolean | undefined;
  @attribute("@noSelect", flag) declare selectLocked: boolean | undefined;
  @attribute("@noChangeAspect", flag) declare aspectRatioLocked: boolean | undefined;
  @attribute("@noMove", flag) declare positionLocked: boolean | undefined;
  @attribute("@noResize", flag) declare sizeLocked: boolean | undefined;

  get noLocks(): boolean {
    return !Object.values(this.element?.attributes ?? {}).some(parseBoolean);
  }
}

/** The locks of a table, chart or other graphic frame (`a:graphicFrameLocks`). */
export class GraphicalObjectLock extends BaseShapeLock {
  @attribute("@noDrilldown", flag) declare drilldownLocked: boolean | undefined;
}

/** `a:grpSpLocks` */
export class GroupShapeLock extends BaseShapeLock {
  @attribute("@noRot", flag) declare rotationLocked: boolean | undefined;
  @attribute("@noUngrp", flag) declare ungroupingLocked: boolean | undefined;
}

/** `a:cxnSpLocks`, whose locks every shape with an outline has. */
export class ConnectorLock extends BaseShapeLock {
  @attribute("@noRot", flag) declare rotationLocked: boolean | undefined;
  @attribute("@noEditPoints", flag) declare editPointsLocked: boolean | undefined;
  @attribute("@noAdjustHandles", flag) declare adjustHandlesLocked: boolean | undefined;
  @attribute("@noChangeArrowheads", flag) declare arrowheadsLocked: boolean | undefined;
  @attribute("@noChangeShapeType", flag) declare shapeTypeLocked: boolean | undefined;
}

/** `a:picLocks` */
export class PictureFrameLock extends ConnectorLock {
  @attribute("@noCrop", flag) declare cropLocked: boolean | undefined;
}

/** `a:spLocks` */
export class AutoShapeLock extends ConnectorLock {
  @attribute("@noTextEdit", flag) declare textLocked: boolean | undefined;
}

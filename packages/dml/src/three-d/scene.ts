import { FormatView } from "@deckwright/opc";
import { createElement } from "@deckwright/opc";
import {
  attribute,
  bearing,
  bindProperty,
  defineStarters,
  degrees,
  percent,
  type PropertyBinding,
  type Slot,
  startElement,
  token,
} from "@deckwright/opc/internal";
import type { CameraPresetType, LightingDirection, LightRigPresetType } from "../enums.generated.ts";

defineStarters(
  '<a:scene3d><a:camera prst="orthographicFront"/><a:lightRig rig="threePt" dir="t"/></a:scene3d>',
);

/**
 * A scene needs a camera type, a light type and a direction. Unsetting one puts its neutral value back,
 * and the scene goes when all of it is neutral.
 */
function sceneSetting<Token extends string | undefined>(name: string): PropertyBinding<Token | undefined> {
  return bindProperty<Token | undefined>(
    [],
    (slot) => slot.read(name, token<Token>()),
    (slot, value, property) => {
      if (value !== undefined) slot.write(name, token<Token>(), value, property);
      else reset(slot, name);
    },
  );
}

function reset(slot: Slot, name: string): void {
  const neutral = startElement("a:scene3d");
  slot.element?.setAttribute(name, neutral.child(slot.name)?.getAttribute(name));
  if (slot.parent?.element?.toString() === neutral.toString()) slot.parent.remove();
}

/** Something in a 3D scene that can be turned. */
export abstract class SceneObject extends FormatView {
  /** Each in degrees. */
  setRotation(latitude: number, longitude: number, revolution: number): void {
    const lat = bearing.format(latitude, "latitude", undefined);
    const lon = bearing.format(longitude, "longitude", undefined);
    const rev = bearing.format(revolution, "revolution", undefined);
    this.slot.insert(createElement("a:rot", { lat, lon, rev }));
  }

  getRotation(): [latitude: number, longitude: number, revolution: number] | undefined {
    const rotation = this.slot.child("a:rot");
    const angle = (name: string): number => rotation.read(name, bearing) ?? 0;
    return rotation.element && [angle("lat"), angle("lon"), angle("rev")];
  }

  clearRotation(): void {
    this.slot.child("a:rot").remove();
  }
}

/** Where a shape is seen from (`a:camera`). */
export class Camera extends SceneObject {
  @sceneSetting<CameraPresetType>("prst") declare cameraType: CameraPresetType;
  /** In degrees, from 0 to 180. */
  @attribute("@fov", degrees) declare fieldOfViewAngle: number | undefined;
  /** In percent. */
  @attribute("@zoom", percent) declare zoom: number | undefined;
}

/** How a shape is lit (`a:lightRig`). */
export class LightRig extends SceneObject {
  @sceneSetting<LightRigPresetType>("rig") declare lightType: LightRigPresetType;
  @sceneSetting<LightingDirection>("dir") declare direction: LightingDirection;
}

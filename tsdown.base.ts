import type { UserConfig } from "tsdown";

/** How every library package is built: one bundle and one declaration file per entry point. */
export function library(...entry: string[]): UserConfig {
  return {
    entry,
    tsconfig: "../../tsconfig.base.json",
    dts: { oxc: true },
    fixedExtension: false,
  };
}

import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { Extractor, ExtractorConfig, ExtractorLogLevel } from "@microsoft/api-extractor";
import { ROOT } from "../workspace.ts";

/** Compares a built package's public API with its report in `api/`, or brings the report up to date. */
export function checkApiReport(name: string, update: boolean): boolean {
  const projectFolder = join(ROOT, "packages", name);
  const [entry, reportFolder] = [join(projectFolder, "dist/index.d.ts"), join(ROOT, "api")];
  const compilerOptions = {
    strict: true,
    skipLibCheck: true,
    module: "nodenext",
    lib: ["es2023"],
    types: [],
  };
  mkdirSync(reportFolder, { recursive: true });

  const config = ExtractorConfig.prepare({
    configObject: {
      projectFolder,
      mainEntryPointFilePath: entry,
      compiler: { overrideTsconfig: { compilerOptions, files: [entry] } },
      newlineKind: "lf",
      apiReport: {
        enabled: true,
        reportFolder,
        reportTempFolder: join(ROOT, "out/api-reports"),
        // A type that a public signature uses can change as quietly as an exported one.
        includeForgottenExports: true,
      },
      messages: {
        extractorMessageReporting: { default: { logLevel: ExtractorLogLevel.None } },
        tsdocMessageReporting: { default: { logLevel: ExtractorLogLevel.None } },
      },
    },
    configObjectFullPath: undefined,
    packageJsonFullPath: join(projectFolder, "package.json"),
  });
  const { errorCount, apiReportChanged } = Extractor.invoke(config, {
    localBuild: update,
    printApiReportDiff: !update,
    messageCallback(message) {
      // These tell of versions and paths; the caller says what to do.
      message.handled =
        /^console-(preamble|compiler-version-notice|api-report-(not-)?(copied|created))$/.test(
          message.messageId,
        );
    },
  });
  return errorCount === 0 && (update || !apiReportChanged);
}

// Prints the last line of a CI run from the test report, the tests' exit status and the number of failed checks.
import { existsSync, readFileSync } from "node:fs";
import process from "node:process";

const [report, status, brokenChecks] = process.argv.slice(2);
const {
  numPassedTests = 0,
  numFailedTests = 0,
  numPendingTests = 0,
} = existsSync(report) ? JSON.parse(readFileSync(report, "utf8")) : {};
// A run that fails with no failed test, such as a broken build, counts as one failure.
const failed = Math.max(numFailedTests, status === "0" ? 0 : 1) + Number(brokenChecks);

if (numPendingTests > 0) process.stdout.write(`${numPendingTests} skipped\n`);
process.stdout.write(`${numPassedTests} passed, ${failed} failed\n`);
process.exitCode = failed === 0 ? 0 : 1;

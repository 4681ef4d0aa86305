// Runs in the browser, and reports to the server that it came from.

import { fopen, scanLines, sprintf } from "../../mod.ts";

const failureOf = (call) => {
  try {
    call();
  } catch (error) {
    return error.code ?? error.name;
  }
};

const report = [failureOf(() => new Function("")), failureOf(() => fopen("a", "r"))];
try {
  const { body } = await fetch("/table.txt");
  for await (const row of scanLines(body, "%d %s %lf")) {
    report.push(sprintf("%02d|%-3s|%.1f", ...row));
  }
} catch (error) {
  report.push(String(error));
}
await fetch("/report", { method: "POST", body: JSON.stringify(report) });

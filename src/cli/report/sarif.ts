// SARIF 2.1.0, which code-scanning services read.
import { isAbsolute, normalize, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { version } from "../version.js";
import { jsonOf } from "./exact-json.js";
import { type Annotation, annotationsOf, pathOf, type Style } from "./style.js";
import { sumUp } from "./text.js";

const SCHEMA = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";

/** One log with one run. Its results come first, so that each is written as soon as it is known. */
export function sarifStyle(): Style {
  const codes = new Set<string>();
  const notifications: object[] = [];
  let isComplete = true;

  function result({ level, code, message, file, line, column }: Annotation): string {
    const comma = codes.size > 0 ? "," : "";
    codes.add(code);
    const region = line === undefined ? undefined : { startLine: line, startColumn: column };
    const locations = locationsOf(file, region);
    return `${comma}\n  ${jsonOf({ ruleId: code, level, message: messageOf(message), locations })}`;
  }

  return {
    isForPeople: true,
    start: `{"$schema":"${SCHEMA}","version":"2.1.0","runs":[{"results":[`,
    verdict(verdict) {
      const { file, omitted, hasError } = verdict;
      isComplete &&= !hasError;
      if (omitted > 0) notifications.push({ message: messageOf(sumUp(verdict)), locations: locationsOf(file) });
      return annotationsOf(verdict).map(result).join("");
    },
    end() {
      const driver = { name: "proofmark", version: version(), rules: [...codes].map((id) => ({ id })) };
      const invocations = [{ executionSuccessful: isComplete, toolExecutionNotifications: notifications }];
      return `\n],"columnKind":"utf16CodeUnits","tool":${jsonOf({ driver })},"invocations":${jsonOf(invocations)}}]}\n`;
    },
  };
}

// Braces would be placeholders (section 3.11.5), and `[a](b)` a link (section 3.11.6).
function messageOf(text: string): object {
  return { text: (text.includes("](") ? text.replace(/[[\]\\]/g, "\\$&") : text).replace(/[{}]/g, "$&$&") };
}

function locationsOf(name: string, region?: object): object[] {
  const artifactLocation = pathOf(name) === undefined ? { description: { text: name } } : { uri: uriOf(name) };
  return [{ physicalLocation: { artifactLocation, region } }];
}

function uriOf(file: string): string {
  if (isAbsolute(file)) return pathToFileURL(file).href;
  // By way of bytes, since `encodeURIComponent` throws for half a surrogate pair.
  return Buffer.from(normalize(file)).toString().split(sep).map(encodeURIComponent).join("/");
}

import { duplicateKeyWording } from "../../compose/internal/key-issues.js";
import { budgetHints } from "../../formats/budget.js";
import { causeHints } from "../../formats/causes.js";
import { dotenvHints, dotenvWording } from "../../formats/env/wording.js";
import { fieldWording } from "../../formats/fields/wording.js";
import { formWording } from "../../formats/form/query.js";
import { jsonHints, jsonWording } from "../../formats/json/wording.js";
import { rsonWording } from "../../formats/rson/wording.js";
import { tomlHints, tomlWording } from "../../formats/toml/wording.js";
import { yamlHints, yamlWording } from "../../formats/yaml/wording.js";
import type { PartialLocale } from "../../issues/locale.js";

/** The words for the readers of files, forms and the environment. */
export const files = {
  ...dotenvWording,
  ...duplicateKeyWording,
  ...fieldWording,
  ...formWording,
  ...jsonWording,
  ...rsonWording,
  ...tomlWording,
  ...yamlWording,
  hints: { ...budgetHints, ...causeHints, ...dotenvHints, ...jsonHints, ...tomlHints, ...yamlHints },
} satisfies PartialLocale;

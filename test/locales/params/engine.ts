export default {
  ignored_keyword: [{ draft: "draft-07", extension: "JSONStructureValidation" }],
  "hint needs_a_key": [{ keys: ["uses", "run"] }],
  "hint rival_keys": [{ key: "uses", otherKey: "run" }],
  invalid_schema: [{ rule: "is required" }, { rule: "is required", reference: "common.json" }],
};

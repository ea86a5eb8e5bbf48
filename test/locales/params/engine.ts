export default {
  ignored_keyword: [{ draft: "draft-07", extension: "JSONStructureValidation" }],
  invalid_schema: [{ rule: "is required" }, { rule: "is required", reference: "common.json" }],
};

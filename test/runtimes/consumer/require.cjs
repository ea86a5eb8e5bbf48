const { job } = require("./job.js");

job({
  main: require("proofmark"),
  csv: require("proofmark/csv"),
  http: require("proofmark/http"),
  locales: require("proofmark/locales"),
  phone: require("proofmark/phone"),
  rson: require("proofmark/rson"),
  schema: require("proofmark/schema"),
  suffix: require("proofmark/suffix"),
  toml: require("proofmark/toml"),
  yaml: require("proofmark/yaml"),
}).then((report) => console.log(JSON.stringify(report)));

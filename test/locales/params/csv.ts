export default {
  guessed_encoding: [{ encoding: "windows-1252" }],
  skipped_lines: [{ count: 1 }, { count: 17 }],
  "hint size_option": [1, 17].map((max) => ({ max, option: "maxBytes" })),
};

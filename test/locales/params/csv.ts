export default {
  "hint size_option": [1, 17].map((max) => ({ max, option: "maxBytes" })),
};

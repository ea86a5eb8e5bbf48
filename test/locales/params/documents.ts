export default {
  "hint heap": [{ max: 429496729 }],
};

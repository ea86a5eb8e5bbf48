/** How many arrays and objects may be nested. It also ends cyclic input. */
export const MAX_DEPTH = 512;

/** How many issues one parse reports. */
export const MAX_ISSUES = 100;

/** The longest number, size, range, date or duration as text, in characters. */
export const MAX_SCALAR_LENGTH = 1024;

let library: unknown;

/** The libphonenumber-js package, loaded on first use, since a shape may name `phone` but seldom does. */
export function loadPhoneLibrary(): unknown {
  library ??= require("libphonenumber-js/max");
  return library;
}

import bytes from "bytes";

export const types = { byteSize: () => bytes.parse };

export const accepts = (read) => (input) => read(input) !== null;
export const parse = (read) => read;
export const messageOf = (result) => (result === null ? "not a size" : undefined);

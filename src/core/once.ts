/** A function that works its result out on the first call. A `lazy` type cannot be asked anything before first use. */
export function once<Value>(compute: () => Value): () => Value {
  let known: [Value] | undefined;
  return () => {
    known ??= [compute()];
    return known[0];
  };
}

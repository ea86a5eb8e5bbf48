/** The most values that one message lists. */
export const MAX_LISTED = 10;

/** Alternatives for a message: `a, b or c`. A long list is cut short. */
export function listOf(items: readonly (string | number)[]): string {
  if (items.length > MAX_LISTED) return `${items.slice(0, MAX_LISTED).join(", ")} or ${items.length - MAX_LISTED} more`;
  return [items.slice(0, -1).join(", "), items.at(-1)].filter((part) => part !== "").join(" or ");
}

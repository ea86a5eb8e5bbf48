// One type as a field of an existing zod object.
import { byteSize } from "proofmark";
import { z } from "zod";
import { field } from "./field.js";

const Plan = z.object({ name: z.string(), quota: field(byteSize({ max: "1 TB" })) });

console.log(Plan.parse({ name: "Team", quota: "1.5 GB" }).quota.bytes);
console.log(z.flattenError(Plan.safeParse({ name: "Team", quota: "2 TB" }).error).fieldErrors);

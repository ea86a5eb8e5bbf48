import { email, object } from "proofmark";
import { arbitrary, nearMisses, sample } from "proofmark/testing";

const User = object({ contact: email() });

export const users = arbitrary(User);
export const samples = sample(User);
export const misses = nearMisses(User);

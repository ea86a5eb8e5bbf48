import { expressValidator, fastifyValidator, file, honoValidator, parseRequest, problemResponse } from "proofmark/http";

export const Photo = file({ maxSize: "1 MiB", brand: "Photo" });
const parts = { body: Photo };

export const validators = [expressValidator(parts), fastifyValidator(parts), honoValidator(parts)] as const;
export const outcome = parseRequest(new Request("https://example.com/"), parts);
export const response = problemResponse([], 422);

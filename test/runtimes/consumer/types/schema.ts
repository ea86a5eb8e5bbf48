import * as schema from "proofmark/schema";

export const Row = schema.fromShape("id:integer");
export const documents = [schema.fromJsonSchema({}), schema.fromJsonStructure({}), schema.fromJtd({})] as const;
export const outcome = schema.fromJtd({}).parse(1);
export const Titled = schema.withJsonSchema(schema.annotate(Row, { title: "Row" }));
export const components = schema.toComponents({ Row });
export const operation = schema.describeRequest({ body: Row });
export const Reply = schema.nullAsAbsent(Row);
export const written = schema.toJsonSchema(Titled);

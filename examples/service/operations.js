// Each operation is written once, and both the routes and the OpenAPI document are made from it.
import { object } from "proofmark";
import { Member, MemberFilter, MemberId, Members, NewMember } from "./types.js";

/** Any site can make a browser post a form, with its cookies. It cannot do so with JSON. */
export const bodyTypes = ["application/json"];

export const operations = [
  {
    id: "addMember",
    method: "post",
    path: "/members",
    parts: { body: NewMember },
    reply: { status: 201, description: "The new member", type: Member },
    run: (team, { body }) => team.add(body),
  },
  {
    id: "listMembers",
    method: "get",
    path: "/members",
    parts: { query: MemberFilter },
    reply: { status: 200, description: "The members, oldest first", type: Members },
    run: (team, { query }) => team.list(query),
  },
  {
    id: "getMember",
    method: "get",
    path: "/members/{id}",
    parts: { params: object({ id: MemberId }) },
    reply: { status: 200, description: "The member", type: Member },
    run: (team, { params }) => team.find(params.id),
  },
];

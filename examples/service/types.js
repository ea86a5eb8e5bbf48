// The data of the service. These types validate its requests, write its replies and make its OpenAPI document.
import {
  annotate,
  array,
  check,
  checkAsync,
  choice,
  context,
  email,
  integer,
  line,
  object,
  optional,
  string,
  uuid,
  withDefault,
} from "proofmark";

/** The team that sent the request. */
export const CurrentTeam = context();

const Role = annotate(choice(["viewer", "editor", "owner"]), { id: "Role" });

const Seats = check(
  integer({ min: 1 }),
  (seats, report, team) => {
    const max = team.seatsPerMember;
    if (seats > max) report("over_plan", `must be at most ${max} on your plan`, { params: { max } });
  },
  { codes: ["over_plan"], context: CurrentTeam },
);

const WIRE = { rename: "snake_case" };

/** `needs` lets the look-up run even if other fields fail, so that one reply has all the issues. */
export const NewMember = checkAsync(
  object(
    { fullName: line({ min: 2 }), email: email(), role: withDefault(Role, "viewer"), seats: withDefault(Seats, 1) },
    WIRE,
  ),
  async ({ email }, report, team) => {
    if (await team.hasMember(email)) report("taken", "is already a member", { path: ["email"] });
  },
  { codes: ["taken"], needs: ["email"], context: CurrentTeam },
);

export const MemberId = uuid();

export const Member = object({ id: MemberId, fullName: line(), email: email(), role: Role, seats: integer() }, WIRE);

export const Members = array(Member);

export const MemberFilter = object({ role: optional(Role), limit: withDefault(integer({ min: 1, max: 100 }), 20) });

/** The adapter's default reply to a rejected request (RFC 9457). */
export const Problem = object(
  {
    title: line(),
    status: integer(),
    errors: optional(
      array(object({ in: line(), pointer: string(), code: line(), detail: string() }, { unknownKeys: "keep" })),
    ),
  },
  { unknownKeys: "keep" },
);

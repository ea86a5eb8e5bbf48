import { MemberId } from "./types.js";

/** A team's members, in memory. The methods are asynchronous, as those of a database would be. */
export class Team {
  #members = [];

  constructor(seatsPerMember) {
    this.seatsPerMember = seatsPerMember;
  }

  async hasMember(email) {
    return this.#members.some((member) => member.email.text === email.text);
  }

  // Two requests can both pass `hasMember` before either gets here, so a real table also needs a unique index.
  async add(fields) {
    const member = { id: MemberId.parseOrThrow(crypto.randomUUID()), ...fields };
    this.#members.push(member);
    return member;
  }

  async find(id) {
    return this.#members.find((member) => member.id === id);
  }

  async list({ role, limit }) {
    return this.#members.filter((member) => !role || member.role === role).slice(0, limit);
  }
}

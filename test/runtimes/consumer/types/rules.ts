import * as p from "proofmark";

export const Plan = p.context<{ maxSeats: number }>();
export const Seats = p.check(
  p.integer(),
  (seats, report, plan) => {
    if (seats > plan.maxSeats) report("over_plan", "is over the plan");
  },
  { codes: ["over_plan"], context: Plan, brand: "Seats" },
);
export const plan = Plan.of({ maxSeats: 3 });
export const Planned = p.withContext(Seats, plan);

export const Booking = p.check(p.object({ seats: Seats, contact: p.email() }), () => {});
export const Unique = p.checkAsync(Booking, async (_, report) => report("taken", "is taken"), { codes: ["taken"] });
export const UniqueInPlan = p.withContext(Unique, plan);
export const outcome = p.parseAsync(Unique, "", { from: p.fromForm });

export const standards = [p.asOutput(Booking), p.formValues(Booking), p.formValues(Unique)] as const;

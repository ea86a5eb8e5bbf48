// A type behind react-hook-form's resolver. In a component, give the same options to useForm.
import { standardSchemaResolver } from "@hookform/resolvers/standard-schema";
import { email, formValues, httpUrl, integer, object, optional } from "proofmark";
import { createFormControl } from "react-hook-form";

const Booking = object({ contact: email(), guests: integer({ min: 1, max: 8 }), site: optional(httpUrl()) });

for (const guests of ["4", "12"]) {
  const form = createFormControl({
    resolver: standardSchemaResolver(formValues(Booking)),
    defaultValues: { contact: "ada@Example.com", guests, site: "" },
  });
  const submit = form.handleSubmit(
    (booking) => console.log(booking.contact.host.name, booking.guests + 1),
    (errors) => console.log("guests:", errors.guests.message),
  );
  await submit();
}

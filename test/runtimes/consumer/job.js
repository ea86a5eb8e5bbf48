// The main job, and a small one for each entry and each dependency that loads late. It uses nothing of Node's.

export async function job({ main, phone, suffix, locales, yaml, toml, rson, csv, schema, http }) {
  const { bigInteger, byteSize, cidr, domain, email, host, httpUrl, integer, ip, line, Must, object } = main;
  const fields = { owner: email(), database: host({ port: Must }), uploadLimit: byteSize(), lastEvent: bigInteger() };
  const Config = object(fields, { rename: "snake_case" });
  const source =
    '{"owner":"ana@Bücher.example","database":"DB.example.com:5432","upload_limit":"512MiB","last_event":9007199254740993}';
  const config = main.fromJson(Config, new TextEncoder().encode(source)).value;
  const broken = main.fromJson(main.pick(Config, ["database"]), '{"database": "db.example.com"}');

  const network = cidr().parseOrThrow("2001:db8::/32");
  const range = main.semverRange().parseOrThrow("^1.4.0");
  const Id = main.uuid({ version: 7 });
  const Booking = object({ seats: integer({ max: 8 }) });
  const Checked = schema.fromJsonSchema(schema.toJsonSchema(Booking));
  const Person = object({ name: line() });
  const windows1252 = Uint8Array.from("name\r\nJosé\r\n", (char) => char.charCodeAt(0));
  const multipart = "--cut\r\nContent-Disposition: form-data; name=seats\r\n\r\n3\r\n--cut--\r\n";

  function post(body, type = "application/x-www-form-urlencoded") {
    const request = new Request("https://example.com/", { method: "POST", headers: { "content-type": type }, body });
    return http.parseRequest(request, { body: Booking });
  }

  return {
    json: main.toJson(Config, config),
    bytes: String(config.uploadLimit.bytes),
    terminal: main.formatIssues(broken.issues, { file: "edge.json" }),
    urls: [httpUrl().parseOrThrow("HTTPS://faß.de/a{b}").text, httpUrl().parse("https://[::1").error.code],
    unicode: config.owner.host.unicode,
    contains: ["2001:db8::1", "2001:db9::1"].map((text) => network.contains(ip().parseOrThrow(text))),
    matches: ["1.9.0", "2.0.0"].map((text) => range.matches(main.semver().parseOrThrow(text))),
    version: Id.versionOf(Id.generate()),
    graphemes: line({ max: 1, unit: "grapheme" }).accepts("🇪🇸"),
    phone: phone.phone().parseOrThrow("+44 20 7946 0958").country,
    registrable: suffix.domainParts(domain().parseOrThrow("www.example.co.uk")).registrable,
    locales: ["en", "ar", "es", "zh"].map(
      (name) => main.localize(Booking.parse({ seats: 9 }).issues, locales[name])[0].message,
    ),
    yaml: yaml.fromYaml(Config, yaml.toYaml(Config, config)).value.uploadLimit.text,
    toml: toml.fromToml(Config, toml.toToml(Config, config)).value.uploadLimit.text,
    rson: rson.fromRson(Booking, "Booking(seats: 3)").value,
    csv: [csv.toCsv(Person, [{ name: "José" }]), windows1252].map((file) => csv.fromCsv(Person, file).value[0].name),
    schema: [Checked.accepts({ seats: 3 }), Checked.accepts({ seats: 9 })],
    request: [(await post("seats=3")).value.body, (await post("seats=9")).response.status],
    multipart: (await post(multipart, "multipart/form-data; boundary=cut")).value?.body,
  };
}

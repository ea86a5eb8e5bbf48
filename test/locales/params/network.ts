export default { not_within: [{ expected: ["example.com", "192.0.2.0/24"] }] };

import { flattenIssues, fromForm, localize } from "proofmark";
import { Account } from "./account.js";
import { LANGUAGES } from "./languages.js";

const form = document.querySelector("form");
const inputs = [...form.querySelectorAll("input[aria-describedby]")];
const languageSwitch = document.querySelector("select");
const welcome = document.querySelector("#welcome");
// A field is validated only once its user has been in it, or has tried to submit.
const validated = new Set();

function showErrors() {
  const { issues = [] } = fromForm(Account, new FormData(form));
  const { fields } = flattenIssues(localize(issues, LANGUAGES[languageSwitch.value].locale));
  for (const input of validated) {
    const [message = ""] = fields[input.name] ?? [];
    const place = document.getElementById(input.getAttribute("aria-describedby"));
    input.setAttribute("aria-invalid", message !== "");
    // A screen reader would announce the same words again.
    if (place.textContent !== message) place.textContent = message;
  }
}

function showLanguage() {
  const { direction, words } = LANGUAGES[languageSwitch.value];
  Object.assign(document.documentElement, { lang: languageSwitch.value, dir: direction });
  for (const element of document.querySelectorAll("[data-word]")) element.textContent = words[element.dataset.word];
  showErrors();
}

function submit(event) {
  event.preventDefault();
  for (const input of inputs) validated.add(input);
  showErrors();
  const result = fromForm(Account, new FormData(form));
  welcome.hidden = !result.ok;
  if (result.ok) {
    const { password: _password, again: _again, ...shown } = Account.encode(result.value);
    welcome.querySelector("pre").textContent = JSON.stringify(shown, null, 2);
  }
  (result.ok ? welcome : form.querySelector('[aria-invalid="true"]')).focus();
}

for (const input of inputs) {
  input.addEventListener("change", () => {
    validated.add(input);
    showErrors();
  });
}
form.addEventListener("input", showErrors);
form.addEventListener("submit", submit);
languageSwitch.addEventListener("change", showLanguage);
showLanguage();

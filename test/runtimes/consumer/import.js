import { entries } from "./entries.js";
import { job } from "./job.js";

job(entries).then((report) => console.log(JSON.stringify(report)));

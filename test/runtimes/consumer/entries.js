import * as main from "proofmark";
import * as csv from "proofmark/csv";
import * as http from "proofmark/http";
import * as locales from "proofmark/locales";
import * as phone from "proofmark/phone";
import * as rson from "proofmark/rson";
import * as schema from "proofmark/schema";
import * as suffix from "proofmark/suffix";
import * as toml from "proofmark/toml";
import * as yaml from "proofmark/yaml";

export const entries = { main, csv, http, locales, phone, rson, schema, suffix, toml, yaml };

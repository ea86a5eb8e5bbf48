import type { PartialLocale } from "../../issues/locale.js";
import { opening } from "../grammar.js";
import { EMPTY, either, ltr } from "./words.js";

const addressReasons = {
  ipv4: "يجب أن يكون عنوان IPv4، أي أربعة أعداد من 0 إلى 255 دون أصفار بادئة",
  ipv6: "يجب أن يكون عنوان IPv6 صالحًا",
};

const hostReasons = {
  ...addressReasons,
  empty: EMPTY,
  character: "يحتوي على حرف غير مسموح به في أسماء النطاقات",
  idn: "ليس اسم نطاق دوليًا صالحًا",
  name_length: "يجب ألا يزيد على 253 حرفًا",
  leading_dot: "يجب ألا يبدأ بنقطة",
  double_dot: "يحتوي على نقطتين متتاليتين",
  hyphen: "يحتوي على شرطة في أحد طرفيه أو بجوار نقطة",
  label_length: "يجب ألا يحتوي على أكثر من 63 حرفًا بين نقطة وأخرى",
  numeric_label: "يجب ألا يكون مقطعه الأخير عددًا",
  final_dot: "يجب ألا ينتهي بنقطة",
  port: "يحتوي على منفذ ليس عددًا من 0 إلى 65535",
};

const ipReasons = {
  ...addressReasons,
  address: "يجب أن يكون عنوان IP",
  zone: `يجب أن يقتصر معرّف المنطقة بعد علامة % على الحروف والأرقام والرموز ${ltr(". _ ~ -")}`,
  port: hostReasons.port,
};

const urlReasons = {
  length: "يجب أن يكون رابطًا لا يزيد حجمه على 2 ميبيبايت",
  white_space: "يجب ألا يحتوي على مسافات أو أحرف تحكم أو أحرف يونيكود غير مكتملة",
  missing_scheme: `يجب أن يبدأ ببروتوكول، مثل ${ltr("https://")}`,
  authority: "يجب أن يحتوي على مضيف ومنفذ صالحين",
};

const httpUrlReasons = {
  ...opening("اسم المضيف ", hostReasons),
  ...urlReasons,
  slashes: `يجب أن تلي البروتوكولَ شرطتان مائلتان بالضبط، كما في ${ltr("https://")}`,
  backslash: "يجب ألا يحتوي على شرطة مائلة عكسية قبل الاستعلام",
};

/** The words for names, addresses, email addresses and URLs. */
export const network = {
  invalid_domain: hostReasons,
  invalid_host: hostReasons,
  ip_required: "يجب استخدام عنوان IP",
  ip_disallowed: "لا يُسمح باستخدام عنوان IP",
  ipv4_required: "يجب أن يكون عنوان IPv4",
  ipv4_disallowed: "يجب ألا يكون عنوان IPv4",
  local_required: "يجب استخدام اسم أو عنوان محلي",
  local_disallowed: "لا يُسمح باستخدام اسم أو عنوان محلي",
  port_required: "يجب أن يتضمن رقم منفذ",
  port_disallowed: "يجب ألا يتضمن رقم منفذ",
  at_least_two_labels_required: `يجب استخدام اسم يحتوي على نقطة، مثل ${ltr("example.com")}`,
  at_least_two_labels_disallowed: "يجب استخدام اسم لا يحتوي على نقطة",
  trailing_dot_required: "يجب أن ينتهي بنقطة",
  trailing_dot_disallowed: hostReasons.final_dot,
  idn_required: "يجب استخدام اسم نطاق دولي",
  idn_disallowed: "لا يُسمح باستخدام اسم نطاق دولي",
  underscore_required: "يجب أن يتضمن شرطة سفلية",
  underscore_disallowed: "يجب ألا يتضمن شرطة سفلية",
  not_within: ({ expected }) => `يجب أن يكون ضمن ${either(expected)}`,
  unknown_suffix: `يجب استخدام اسم ينتهي بلاحقة معروفة، مثل ${ltr(".com")}`,

  invalid_ip: ipReasons,
  invalid_ipv4: ipReasons,
  invalid_ipv6: ipReasons,
  zone_required: `يجب أن يتضمن معرّف منطقة، مثل ${ltr("%eth0")}`,
  zone_disallowed: "يجب ألا يتضمن معرّف منطقة",
  invalid_cidr: {
    ...opening("الجزء الذي يسبق الشرطة المائلة ", addressReasons),
    missing_prefix: `يجب أن ينتهي بشرطة مائلة يليها طول البادئة، مثل ${ltr("/24")}`,
    prefix: "يجب أن يكون طول البادئة من 0 إلى 32 (أو إلى 128 في IPv6) دون أصفار بادئة",
  },
  host_bits_disallowed: "يجب أن يبدأ عند أول عنوان في شبكته",

  invalid_email: {
    ...opening("الجزء الذي يلي علامة @ ", hostReasons),
    invisible: "يحتوي على حرف غير مرئي",
    missing_at: "يجب أن يحتوي على علامة @",
    comment: "يحتوي على تعليق بين قوسين غير مكتمل أو في غير موضعه",
    quotes: "يحتوي على علامات اقتباس غير مكتملة أو في غير موضعها",
    ...opening("الجزء الذي يسبق علامة @ ", {
      local_empty: EMPTY,
      local_character: "يحتوي على حرف غير مسموح به",
      local_dot: "يحتوي على نقطة في أحد طرفيه أو على نقطتين متتاليتين",
      local_length: "يجب ألا يزيد على 64 بايتًا",
    }),
    bare_ip: `يجب كتابة عنوان IP بالصيغة ${ltr("[192.0.2.1]")} أو ${ltr("[IPv6:2001:db8::1]")}`,
    length: "يجب ألا يزيد على 254 بايتًا",
  },
  comment_required: "يجب أن يتضمن تعليقًا",
  comment_disallowed: "يجب ألا يتضمن تعليقًا",
  quoted_required: "يجب وضع الجزء الذي يسبق علامة @ بين علامتي اقتباس",
  quoted_disallowed: "لا يُسمح بوضع الجزء الذي يسبق علامة @ بين علامتي اقتباس",
  non_ascii_required: "يجب أن يحتوي الجزء الذي يسبق علامة @ على حرف من خارج ASCII",
  non_ascii_disallowed: "يجب أن يقتصر الجزء الذي يسبق علامة @ على أحرف ASCII",

  invalid_url: urlReasons,
  invalid_http_url: httpUrlReasons,
  invalid_http_ftp_url: httpUrlReasons,
  wrong_scheme: ({ expected }) => `يجب أن يبدأ بـ ${either(expected.map((scheme) => `${scheme}:`))}`,
  credentials_required: "يجب أن يتضمن اسم مستخدم أو كلمة مرور",
  credentials_disallowed: "يجب ألا يتضمن اسم مستخدم أو كلمة مرور",
  https_required: `يجب أن يبدأ بـ ${ltr("https://")}`,
  https_disallowed: `يجب أن يبدأ بـ ${ltr("http://")}`,
  invalid_connection_url: {
    ...opening("اسم أحد المضيفين ", hostReasons),
    length: urlReasons.length,
    white_space: urlReasons.white_space,
    missing_scheme: `يجب أن يبدأ ببروتوكول، مثل ${ltr("postgres://")}`,
    slashes: `يجب أن تلي البروتوكولَ شرطتان مائلتان، كما في ${ltr("postgres://")}`,
    delimiter: `يحتوي على علامة # أو @ يجب ترميزها بالصيغة ${ltr("%23")} أو ${ltr("%40")}`,
    escape: `يحتوي على علامة % لا تبدأ ترميزًا صالحًا: اكتبها بالصيغة ${ltr("%25")}`,
  },

  hints: {
    url_given: `يجب ألا يبدأ ببروتوكول مثل ${ltr("https://")}: أدخل الاسم أو العنوان فقط`,
    email_given: "يجب ألا يحتوي على علامة @: أدخل الجزء الذي يليها فقط",
    path_given: "يجب ألا تلي الاسمَ شرطة مائلة أو مسار",
    name_given: "يجب أن يكون عنوان IP لا اسمًا",
    ipv4_given: "يجب أن يكون عنوان IPv6 لا IPv4؛ النوع ip يقبل كليهما",
    ipv6_given: "يجب ألا يكون عنوان IPv6؛ النوعان host و ip يقبلانه",
    network_given: "يجب أن يكون عنوانًا واحدًا دون طول بادئة؛ النوع cidr يقبل الشبكات",
    several_hosts: "يجب أن يكون قيمة واحدة لا قائمة",
    comma_for_dot: "يحتوي على فاصلة ربما قُصد بها نقطة",
    address_range: `يجب ألا يكون مدى عناوين: تُكتب الشبكة بالصيغة ${ltr("192.0.2.0/24")}`,
    netmask: `يجب أن يتضمن طول بادئة مثل ${ltr("/24")} لا قناع شبكة`,
    wildcard: "يجب ألا يبدأ بحرف بدل؛ الخيار wildcard يسمح به",
    misplaced_wildcard: `لا يُسمح بالعلامة * إلا مقطعًا أول كاملًا، كما في ${ltr("*.example.com")}`,
    mailto_prefix: `يجب ألا يبدأ بالبادئة ${ltr("mailto:")}`,
    several_emails: "يجب أن يكون عنوانًا واحدًا لا قائمة",
    display_name: "يجب ألا يتضمن اسمًا أو قوسين زاويين؛ الخيار displayName يسمح بذلك",
    unquoted_name: "يجب وضع الاسم الذي يحتوي على علامات ترقيم بين علامتي اقتباس",
    email_space: "يجب ألا يحتوي على مسافات",
    email_comma: "يحتوي على فاصلة ربما قُصد بها نقطة",
    unescaped_password: `تحتوي كلمة المرور على حرف يجب ترميزه: ${ltr("#")} بالصيغة ${ltr("%23")}، و${ltr("/")} بالصيغة ${ltr("%2F")}، و${ltr("?")} بالصيغة ${ltr("%3F")}`,
    unescaped_space: `يجب كتابة ${ltr("%20")} بدلًا من المسافة`,
    angle_brackets: "يجب ألا يكون محاطًا بقوسين زاويين",
    missing_colon: `يجب أن تلي البروتوكولَ نقطتان رأسيتان، كما في ${ltr("https://")}`,
    scp_address: `يجب أن يبدأ ببروتوكول: اكتب ${ltr("user@host:path")} بالصيغة ${ltr("ssh://user@host/path")}`,
    default_scheme: `يجب أن يبدأ ببروتوكول، مثل ${ltr("https://")}؛ الخيار defaultScheme يضيفه`,
    jdbc_prefix: `يجب ألا يبدأ بـ ${ltr("jdbc:")}`,
    key_value_pairs: `يجب أن يكون رابطًا مثل ${ltr("postgres://host/name")} لا قائمة أزواج ${ltr("key=value")}`,
    unfilled_variable: "يحتوي على اسم متغير بدلًا من قيمته",
    socket_as_host: "يجب ذكر مسار المقبس في الاستعلام لا في موضع المضيف",
  },
} satisfies PartialLocale;

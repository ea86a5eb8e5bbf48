import type { PartialLocale } from "../../issues/locale.js";
import { opening } from "../grammar.js";
import { EMPTY, either } from "./words.js";

const addressReasons = {
  ipv4: "必须是 IPv4 地址：四个 0 到 255 的数字，且不带前导零",
  ipv6: "必须是有效的 IPv6 地址",
};

const hostReasons = {
  ...addressReasons,
  empty: EMPTY,
  character: "含有域名中不允许的字符",
  idn: "不是有效的国际化域名",
  name_length: "不能超过 253 个字符",
  leading_dot: "不能以点号开头",
  double_dot: "含有两个连续的点号",
  hyphen: "不能在首尾或点号旁使用连字符",
  label_length: "以点号分隔的每一段不能超过 63 个字符",
  numeric_label: "最后一段不能是数字",
  final_dot: "不能以点号结尾",
  port: "所带的端口必须是 0 到 65535 的数字",
};

const ipReasons = {
  ...addressReasons,
  address: "必须是 IP 地址",
  zone: "% 之后的区域标识只能包含字母、数字和 . _ ~ -",
  port: hostReasons.port,
};

const urlReasons = {
  length: "必须是不超过 2 MiB 的网址",
  white_space: "不能包含空白、控制字符或不完整的 Unicode 字符",
  missing_scheme: "必须以协议开头，例如 https://",
  authority: "必须包含有效的主机和端口",
};

const httpUrlReasons = {
  ...opening("主机名", hostReasons),
  ...urlReasons,
  slashes: "协议之后必须恰好有两个斜杠，例如 https://",
  backslash: "查询参数之前不能有反斜杠",
};

/** The words for names, addresses, email addresses and URLs. */
export const network = {
  invalid_domain: hostReasons,
  invalid_host: hostReasons,
  ip_required: "必须使用 IP 地址",
  ip_disallowed: "不能使用 IP 地址",
  ipv4_required: "必须是 IPv4 地址",
  ipv4_disallowed: "不能是 IPv4 地址",
  local_required: "必须使用本地名称或地址",
  local_disallowed: "不能使用本地名称或地址",
  port_required: "必须包含端口",
  port_disallowed: "不能包含端口",
  at_least_two_labels_required: "必须使用带点号的域名，例如 example.com",
  at_least_two_labels_disallowed: "必须使用不带点号的名称",
  trailing_dot_required: "必须以点号结尾",
  trailing_dot_disallowed: hostReasons.final_dot,
  idn_required: "必须使用国际化域名",
  idn_disallowed: "不能使用国际化域名",
  underscore_required: "必须包含下划线",
  underscore_disallowed: "不能包含下划线",
  not_within: ({ expected }) => `必须在 ${either(expected)} 的范围内`,
  unknown_suffix: "必须使用已知的域名后缀，例如 .com",

  invalid_ip: ipReasons,
  invalid_ipv4: ipReasons,
  invalid_ipv6: ipReasons,
  zone_required: "必须包含区域标识，例如 %eth0",
  zone_disallowed: "不能包含区域标识",
  invalid_cidr: {
    ...opening("斜杠之前的部分", addressReasons),
    missing_prefix: "必须以斜杠和前缀长度结尾，例如 /24",
    prefix: "前缀长度必须在 0 到 32 之间（IPv6 最大为 128），且不带前导零",
  },
  host_bits_disallowed: "必须使用所在网段的第一个地址",

  invalid_email: {
    ...opening("@ 之后的部分", hostReasons),
    invisible: "含有不可见字符",
    missing_at: "必须包含 @",
    comment: "括号中的注释不完整或位置有误",
    quotes: "引号不完整或位置有误",
    local_empty: "@ 之前的部分不能为空",
    local_character: "@ 之前的部分含有不允许的字符",
    local_dot: "@ 之前的部分不能以点号开头或结尾，也不能有连续的点号",
    local_length: "@ 之前的部分不能超过 64 个字节",
    bare_ip: "IP 地址必须写成 [192.0.2.1] 或 [IPv6:2001:db8::1] 的形式",
    length: "不能超过 254 个字节",
  },
  comment_required: "必须包含注释",
  comment_disallowed: "不能包含注释",
  quoted_required: "@ 之前的部分必须加引号",
  quoted_disallowed: "@ 之前的部分不能加引号",
  non_ascii_required: "@ 之前的部分必须包含非 ASCII 字符",
  non_ascii_disallowed: "@ 之前的部分不能包含非 ASCII 字符",

  invalid_url: urlReasons,
  invalid_http_url: httpUrlReasons,
  invalid_http_ftp_url: httpUrlReasons,
  wrong_scheme: ({ expected }) => `必须以 ${either(expected.map((scheme) => `${scheme}:`))} 开头`,
  credentials_required: "必须包含用户名或密码",
  credentials_disallowed: "不能包含用户名或密码",
  https_required: "必须以 https:// 开头",
  https_disallowed: "必须以 http:// 开头",
  invalid_connection_url: {
    ...opening("主机名", hostReasons),
    length: urlReasons.length,
    white_space: urlReasons.white_space,
    missing_scheme: "必须以协议开头，例如 postgres://",
    slashes: "协议之后必须有两个斜杠，例如 postgres://",
    delimiter: "含有必须转义的 # 或 @，请写作 %23 或 %40",
    escape: "含有不构成有效转义的 %，请写作 %25",
  },

  hints: {
    url_given: "不能以 https:// 之类的协议开头，请只填写名称或地址",
    email_given: "不能包含 @，请只填写它之后的部分",
    path_given: "名称之后不能有斜杠或路径",
    name_given: "必须是 IP 地址，而不是名称",
    ipv4_given: "必须是 IPv6 地址，而不是 IPv4；ip 两者都接受",
    ipv6_given: "不能是 IPv6 地址；host 和 ip 可以接受",
    network_given: "必须是单个地址，不带前缀长度；cidr 可以接受网段",
    several_hosts: "必须是单个值，而不是列表",
    comma_for_dot: "含有逗号，此处可能应为点号",
    address_range: "不能是地址范围，网段应写成 192.0.2.0/24 的形式",
    netmask: "必须使用 /24 之类的前缀长度，而不是子网掩码",
    wildcard: "不能以通配符开头；wildcard 选项可以接受",
    misplaced_wildcard: "* 只能单独作为第一段，例如 *.example.com",
    mailto_prefix: "不能带 mailto: 前缀",
    several_emails: "必须是单个地址，而不是列表",
    display_name: "不能带姓名或尖括号；displayName 选项可以接受",
    unquoted_name: "含有标点的姓名必须加引号",
    email_space: "不能包含空格",
    email_comma: "含有逗号，此处可能应为点号",
    unescaped_password: "密码中含有必须转义的字符：# 写作 %23，/ 写作 %2F，? 写作 %3F",
    unescaped_space: "空格必须写作 %20",
    angle_brackets: "两端不能带 < 和 >",
    missing_colon: "协议之后必须有冒号，例如 https://",
    scp_address: "必须以协议开头，请把 user@host:path 写成 ssh://user@host/path",
    default_scheme: "必须以协议开头，例如 https://；defaultScheme 选项可以补上",
    jdbc_prefix: "不能以 jdbc: 开头",
    key_value_pairs: "必须是 postgres://host/name 之类的网址，而不是 key=value 列表",
    unfilled_variable: "含有未替换成值的变量名",
    socket_as_host: "套接字路径必须写在查询参数中，不能作为主机",
  },
} satisfies PartialLocale;

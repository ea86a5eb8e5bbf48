/** The issues of a result as `"code reason at path line:column"`, without the parts that an issue lacks. */
export function placed(result) {
  return (result.issues ?? []).map(({ code, params, path, line, column }) =>
    [code, params.reason, path.length > 0 && `at ${path.join(".")}`, line && `${line}:${column}`]
      .filter(Boolean)
      .join(" "),
  );
}

export const escapeHtml = (text: string): string => text.replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

interface HtmlPage {
  title: string;
  /** The way from the page to the site's root. */
  root?: string;
  head: string[];
  body: string;
}

/** Nothing may load or be sent but what `allowed` names. */
export const securityPolicy = (allowed = ""): string =>
  `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; ${allowed}style-src 'self'; img-src 'self'; base-uri 'none'; form-action 'none'">`;

export const htmlPage = ({ title, root = "", head, body }: HtmlPage): string => `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
${head.join("\n")}
<title>${escapeHtml(title)}</title>
<link rel="icon" href="${root}assets/icon-32.png">
</head>
<body>
${body}
</body>
</html>
`;

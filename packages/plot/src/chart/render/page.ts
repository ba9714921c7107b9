import { escapeHtml } from "@incerta/core/internal";

const STYLE = `
body{margin:0;background:#fff;color:#22272e;font:16px/1.5 system-ui,-apple-system,"Segoe UI",sans-serif}
main{max-width:60rem;margin:0 auto;padding:2rem 1.25rem 3rem;overflow-wrap:anywhere}
h1{font-size:1.6rem;line-height:1.25;margin:0 0 1rem}
h2{font-size:1.25rem;margin:2.5rem 0 .75rem;padding-top:1.25rem;border-top:1px solid #d8dee4}
h3,h4,h5,h6{font-size:1rem;margin:1.5rem 0 .5rem}
figure{margin:1.25rem 0;break-inside:avoid}
figure svg{max-width:100%;height:auto}
figcaption,caption{color:#57606a;font-size:.9rem;text-align:left}
caption{padding:0 0 .35rem;min-width:24rem}
.finding{font-size:1.15rem;margin:0 0 1rem;padding:.75rem 1rem;background:#f0f6fb;border-left:4px solid #0072b2}
.warnings{margin:1rem 0;padding:.6rem 1rem;background:#fff7e6;border-left:4px solid #e69f00}
.warnings ul{margin:.25rem 0 0;padding-left:1.25rem}
.table{margin:1.25rem 0;overflow-x:auto}
table{border-collapse:collapse;font-size:.9rem;font-variant-numeric:tabular-nums;overflow-wrap:normal}
th,td{padding:.3rem .75rem;text-align:left;vertical-align:top;border-bottom:1px solid #e8ebee}
th{border-bottom:2px solid #8b949e}
.number{text-align:right;white-space:nowrap}
.note{margin:.25rem 0;color:#57606a;font-size:.9rem}
dl{display:grid;grid-template-columns:max-content 1fr;gap:.35rem 1.25rem;font-size:.9rem}
dt{color:#57606a}
dd{margin:0}
.repeat dd{font-family:ui-monospace,Menlo,Consolas,monospace;font-size:.85rem;white-space:pre-wrap}
@page{size:A4;margin:18mm;@bottom-right{content:counter(page) " of " counter(pages);font:9pt sans-serif;color:#57606a}}
@media print{
html{font-size:10pt}body{font-size:1rem}main{padding:0}
h2{margin-top:1.25rem;padding-top:.6rem}
h1,h2,h3,caption{break-after:avoid}tr,dl,.finding,.warnings,.short{break-inside:avoid}
.table{overflow:visible}th,td{padding:.2rem .45rem}th.number{white-space:normal}
figure svg{max-height:88mm;width:auto}
.finding,.warnings{print-color-adjust:exact}
}
`;

/** A whole page around some HTML. Its policy forbids scripts and every kind of fetch. */
export const page = (title: string, body: string) => `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${escapeHtml(title)}</title>
<style>${STYLE}</style>
</head>
<body>
<main>
${body}
</main>
</body>
</html>
`;

export const STYLE = `
:root { color-scheme: light; font: 16px/1.5 system-ui, sans-serif; color: #1a1a1a; background: white; }
body { max-width: 58rem; margin: 0 auto; padding: 1rem 1rem 4rem; overflow-wrap: break-word; }
h1 { font-size: 1.7rem; line-height: 1.2; margin-bottom: .5rem; }
h2 { margin-top: 2.5rem; border-bottom: 1px solid #ccc; }
h3 { font-size: 1.05rem; margin: 2.2rem 0 .4rem; }
sub { line-height: 0; }
a { color: #005a8e; }
nav { display: flex; flex-wrap: wrap; gap: .2rem 1.2rem; }
.notice { border-left: 5px solid #d55e00; background: #fdf1e8; padding: .6rem .9rem; }
.missing { border-left: 5px solid #999; background: #f4f4f4; padding: .6rem .9rem; }
.scroll { overflow-x: auto; }
table { border-collapse: collapse; font-size: .9rem; font-variant-numeric: tabular-nums; margin: .5rem 0; }
th, td { text-align: left; vertical-align: top; padding: .25rem .9rem .25rem 0; border-bottom: 1px solid #e2e2e2; }
th { border-bottom-color: #888; }
#flights ~ .scroll td { white-space: nowrap; }
@media (max-width: 30rem) { table { font-size: .78rem; } }
.sum { font-weight: 600; }
figure { margin: 0; }
figure img { max-width: 100%; height: auto; }
figcaption, details, .small { font-size: .9rem; color: #444; }
summary { cursor: pointer; color: #005a8e; }
code { font-size: .82rem; overflow-wrap: anywhere; }
.explorer form { display: flex; flex-wrap: wrap; gap: .5rem 1.5rem; }
.explorer select { font: inherit; }
.explorer svg { display: block; width: 100%; max-width: 32rem; touch-action: manipulation; font-size: 11px; }
.explorer path:hover { stroke: white; stroke-width: 1.5; }
.explorer output { display: block; min-height: 3em; font-variant-numeric: tabular-nums; }
`;

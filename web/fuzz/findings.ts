/** What once broke each reader. These are tried first in every run. */
export const FINDINGS: Record<string, string[]> = {
  heap: [
    '{"objects": [{"id": "A", "size": ""}]}',
    '{"objects": [{"id": "A", "fields": [{"name": 7, "value": 1}]}]}',
    '{"objects": [{"id": "two\\nlines"}]}',
    `{"size": 9007199254740993, "objects": ${"[".repeat(9000)}${"]".repeat(9000)}}`,
  ],
  request: ['{"script": "gc", "watchFor": -1}', '{"script": "gc", "options": {"fit": {"toString": 1}}}'],
  lesson: ["title: A\nrun: &run {options: *run}\nparts: [{say: B}]"],
  markdown: ["> ".repeat(20_000), "*a ".repeat(15_000), "- ".repeat(20_000)],
  exercise: ["questions: [[live]]", "parameters:\n  a: [1]\n  #\rb: [2]\ntopic: T", `${"- ".repeat(20_000)}a\nb: c`],
  completion: ["a: *b\n^", `${"? ".repeat(20_000)}a\n^`],
  "form value": ["{b: [c]}] ".repeat(5000), "&a [*a]"],
  source: ["a".repeat(50_000), `class ${"a".repeat(20_000)}${" ".repeat(20_000)}`],
  steps: [`1${" ".repeat(50_000)}`],
  address: ["step=9007199254740992", `step=${"9".repeat(400)}`],
};
